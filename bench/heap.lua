-- Prints the Lua heap that a driver and each of its parts keep. docs/performance.md says how to run it.
package.path = "dist/nodemcu/?.lua"

local function used()
  collectgarbage()
  collectgarbage()
  return collectgarbage("count")
end

local function measure(name, work)
  local before = used()
  local kept = work()
  print(string.format("%-10s %5.1f KB", name, used() - before))
  return kept
end

local function load(name)
  return measure(name, function() return require("nematic." .. name) end)
end

-- Just enough of a board for connect to return.
local clock = 0
node = { uptime = function() clock = clock + 1000; return clock end }
gpio = { write = function() end, config = function() end }
local pins = { rs = 23, e = 22, data = { 13, 14, 25, 26, 16, 17, 18, 19 } }

-- One driver in each run: a second would share the first one's strings, and seem smaller.
local name = io.read("l")
if name == "graphic" then pins.cs = { 4, 5 } end
local driver = load(name)
measure("connect", function() return driver.connect(pins) end)
local parts = name == "char" and "_glyphs _clusters _split _field _modes _recovery _reading i2c widgets layout menu charts selftest greek" or "_letters _clusters _reading _polygon"
for part in parts:gmatch("%S+") do load(part) end
