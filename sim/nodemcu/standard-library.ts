// Turns fengari's standard library into that of NodeMCU's default build.
import { decodeUtf8 } from "../../common/bytes";
import type { Call, Lua } from "./lua";

const PRELUDE = `
local readFile, writeFile, printLine, noteOptions = ...
local error, load, select, tostring, type = error, load, select, tostring, type
local concat, format, gsub, unpackList = table.concat, string.format, string.gsub, table.unpack

os, fengari, package.loaded.os, package.loaded.fengari, package.loadlib, package.searchpath = nil
debug = { traceback = debug.traceback, getregistry = debug.getregistry }
unpack, loadstring, package.path, package.cpath = unpackList, load, "?.lc;?.lua", ""
for name in ("file http io net ow pipe uart wifi"):gmatch("%a+") do
  _G[name] = setmetatable({}, { __index = function(_, key)
    if name ~= "file" or key ~= "open" then error(name .. "." .. key .. " is not simulated", 2) end
  end })
end

-- Whole files only.
function io.open(name, mode)
  if type(name) ~= "string" then error("bad argument #1 to 'open' (string expected)", 2) end
  if mode == "w" then writeFile(name, "")
  elseif mode ~= nil and mode ~= "r" then error('io.open in the mode "' .. mode .. '" is not simulated', 2)
  elseif not readFile(name) then return nil, name .. ": No such file or directory", 2 end
  local file, isRead = {}, false
  function file:write(...) writeFile(name, readFile(name) .. concat({ ... })) return self end
  function file:close() return true end
  function file:read(what)
    if what ~= "a" and what ~= "*a" then error("reading a part of a file is not simulated", 2) end
    local text = isRead and "" or readFile(name)
    isRead = true
    return text
  end
  return file
end

for name in ("adc debug file gpio http i2c io net node ow pipe tmr uart wifi"):gmatch("%w+") do
  package.loaded[name] = _G[name]
end

getmetatable("").__mod = function(text, values)
  if type(values) == "table" then return format(text, unpackList(values)) end
  return format(text, values)
end

function collectgarbage(option)
  if option == "count" then error('collectgarbage("count") is not simulated', 2) end
  return 0
end

function print(...)
  local words = { ... }
  for index = 1, select("#", ...) do words[index] = tostring(words[index]) end
  printLine(concat(words, "\\t"))
end

local function loadFile(path)
  local code = readFile(path)
  if code then return load(code, "@" .. path) end
  return nil, "cannot open " .. path
end
loadfile = loadFile

function dofile(path)
  local chunk, problem = loadFile(path)
  if not chunk then error(problem, 0) end
  return chunk()
end

package.searchers = { package.searchers[1], function(name)
  local path = gsub(name, "%.", "/") .. ".lua"
  if not readFile(path) then return "\\n\\tno file '" .. path .. "'" end
  local chunk, problem = loadFile(path)
  return chunk or error(problem, 0), path
end }
package.loaders = package.searchers

local watched = { ["nematic.char"] = "connect", ["nematic.graphic"] = "connect", ["nematic.selftest"] = "diagnose" }
local plainRequire, wrappers = require, {}
function require(name)
  local key = watched[name]
  if not key then return plainRequire(name) end
  local module = plainRequire(name)
  local original = type(module) == "table" and module[key]
  if original and not wrappers[original] then
    -- A tail call leaves results, errors and their places as they were.
    module[key] = function(...) noteOptions(...) return original(...) end
    wrappers[module[key]] = true
  end
  return module
end
`;

interface Outside {
  files: Map<string, string>;
  print(line: string): void;
  /** Gets the options of each call to the library's `connect` or `diagnose`. */
  noteOptions(options: unknown): void;
}

export function installStandardLibrary(vm: Lua, { files, print, noteOptions }: Outside): void {
  vm.call(vm.compile(PRELUDE, "nodemcu"), [
    (call: Call) => [files.get(call.bytes(1))],
    (call: Call) => void files.set(call.bytes(1), call.bytes(2)),
    (call: Call) => print(decodeUtf8(call.bytes(1))),
    (call: Call) => noteOptions(call.value(1)),
  ]);
}
