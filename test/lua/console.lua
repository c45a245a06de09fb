-- A mock of NodeMCU's console and SPIFFS, on standard input and output.
-- Usage: lua5.3 console.lua FOLDER [NAME=NUMBER]...
--   capacity    bytes that the files may take
--   heap        what node.heap() gives
--   cutAtByte   the power goes as this byte of input arrives
--   cutAtChange the power goes just before this change to the files
--   damageByte  this byte of input has its lowest bit flipped
local LINE_LIMIT, NAME_LIMIT, PAGE = 255, 31, 256
local POWER_ON, SOFTWARE_RESET = 1, 2
local folder = arg[1]
local settings = { capacity = 400000, heap = 200000 }
for index = 2, #arg do
  local name, number = arg[index]:match("(%a+)=(%d+)")
  settings[name] = tonumber(number)
end
io.stdout:setvbuf("no")

local function pathOf(name) return folder .. "/" .. name:gsub("/", "%%2F") end

local sizes = {}
for entry in io.popen("ls '" .. folder .. "'"):lines() do
  local handle = io.open(folder .. "/" .. entry)
  sizes[entry:gsub("%%2F", "/")] = handle:seek("end")
  handle:close()
end

local function usedBytes()
  local used = 0
  for _, size in pairs(sizes) do used = used + PAGE * (1 + math.ceil(size / (PAGE - 5))) end
  return used
end

local changes = 0
local function change()
  changes = changes + 1
  if changes == settings.cutAtChange then os.exit() end
end

local function open(name, mode)
  if mode ~= "w" then return io.open(pathOf(name)) end
  if #name > NAME_LIMIT or usedBytes() + PAGE > settings.capacity then return nil, name .. ": cannot create" end
  change()
  local handle = io.open(pathOf(name), "w")
  handle:setvbuf("no")
  sizes[name] = 0
  return {
    write = function(self, text)
      change()
      if usedBytes() + #text > settings.capacity then return nil, "No space left on device" end
      sizes[name] = sizes[name] + #text
      return handle:write(text) and self
    end,
    close = function() return handle:close() end,
  }
end

local file = {
  exists = function(name) return sizes[name] ~= nil end,
  fsinfo = function() return settings.capacity - usedBytes(), usedBytes(), settings.capacity end,
  remove = function(name)
    if not sizes[name] then return end
    change()
    os.remove(pathOf(name))
    sizes[name] = nil
  end,
  rename = function(old, new)
    if not sizes[old] or sizes[new] or #new > NAME_LIMIT then return false end
    change()
    sizes[old], sizes[new] = nil, sizes[old]
    return os.rename(pathOf(old), pathOf(new))
  end,
}

local STANDARD = [[_VERSION assert collectgarbage coroutine error getmetatable ipairs math next pairs pcall print rawequal
  rawget rawlen rawset select setmetatable string table tonumber tostring type utf8 xpcall]]

-- What a program sees after a start, and the registry that holds its running timers.
local function createGlobals(bootReason)
  local timerMethods = {}
  local registry = { ["tmr.timer"] = timerMethods }
  timerMethods.__index = timerMethods
  function timerMethods:alarm(_, _, callback) self.callback, registry[self] = callback, self end
  function timerMethods:unregister() registry[self] = nil end

  local G = {
    file = file,
    io = { open = open, lines = function(name, ...) return io.lines(pathOf(name), ...) end },
    node = {
      restart = coroutine.yield,
      bootreason = function() return bootReason end,
      heap = function() return settings.heap end,
    },
    tmr = { ALARM_SINGLE = 0, ALARM_AUTO = 1, create = function() return setmetatable({}, timerMethods) end },
    debug = { traceback = debug.traceback, getinfo = debug.getinfo, getregistry = function() return registry end },
    package = { loaded = {}, preload = {} },
  }
  for name in STANDARD:gmatch("%S+") do G[name] = _G[name] end
  G._G = G
  function G.load(chunk, name) return load(chunk, name, "t", G) end
  function G.dofile(name, ...)
    if not sizes[name] then error("cannot open " .. name, 0) end
    return assert(G.load(io.lines(pathOf(name), PAGE), "@" .. name))(...)
  end
  function G.require(name)
    local loaded, preload = G.package.loaded, G.package.preload[name]
    loaded[name] = loaded[name] or preload and preload(name) or G.dofile(name:gsub("%.", "/") .. ".lua", name) or true
    return loaded[name]
  end
  return G, registry
end

local bytesRead = 0
local function readCharacter()
  local character = io.read(1)
  bytesRead = bytesRead + 1
  if character == nil or bytesRead == settings.cutAtByte then os.exit() end
  return bytesRead == settings.damageByte and string.char(character:byte() ~ 1) or character
end

local function readLine()
  local line = ""
  while true do
    local character = readCharacter()
    if character == "\n" or character == "\r" then
      io.write("\n")
      return line
    elseif character == "\b" or character == "\127" then
      line = line:sub(1, -2)
    else
      io.write(character)
      line = (#line < LINE_LIMIT and line or "") .. character
    end
  end
end

local function report(isOk, ...)
  if not isOk then print("Lua error: ", ...) elseif select("#", ...) > 0 then print(...) end
end

-- From a start to node.restart(). Here every timer fires once after each prompt, and an error in one restarts the board
-- after a few more lines, as two seconds do on the firmware.
local LINES_BEFORE_RESTART = 6
local function run(bootReason)
  local G, registry = createGlobals(bootReason)
  print("\nNodeMCU ESP32 build mock powered by Lua 5.3.5")
  local isOk, why = xpcall(G.dofile, debug.traceback, "init.lua")
  if not isOk then print(why) end
  local pending, linesLeft = nil, math.huge
  while linesLeft > 0 do
    io.write(pending and ">> " or "> ")
    for key, timer in pairs(registry) do
      if key == timer then
        isOk, why = xpcall(timer.callback, debug.traceback, timer)
        if not isOk then
          print(why)
          linesLeft = math.min(linesLeft, LINES_BEFORE_RESTART)
        end
      end
    end
    local line = readLine()
    local code = pending and pending .. "\n" .. line or line:gsub("^=", "return ")
    local chunk, mistake = G.load(code, "=stdin")
    pending = mistake and mistake:sub(-5) == "<eof>" and code or nil
    if chunk then report(xpcall(chunk, debug.traceback)) elseif not pending then report(false, mistake) end
    linesLeft = linesLeft - 1
  end
end

coroutine.wrap(run)(POWER_ON)
while true do coroutine.wrap(run)(SOFTWARE_RESET) end
