-- Prints the Lua heap that each module keeps. docs/performance.md says how to run it.
package.path = "dist/nodemcu/?.lua"

local function used()
  collectgarbage()
  collectgarbage()
  return collectgarbage("count")
end

local function measure(name, work)
  local before = used()
  local kept = work()
  print(string.format("%-18s %5.1f KB", name, used() - before))
  return kept
end

for name in ("char _glyphs graphic _letters _polygon i2c widgets selftest modules"):gmatch("%S+") do
  measure(name, function() return require("nematic." .. name) end)
end

-- Just enough of a board for connect to return.
local clock = 0
node = { uptime = function() clock = clock + 1000; return clock end }
gpio = { write = function() end, config = function() end }
local data = { 13, 14, 25, 26, 16, 17, 18, 19 }
measure("a 16x2", function() return require("nematic.char").connect{ rs = 23, e = 22, data = data } end)
measure("a 128x64", function() return require("nematic.graphic").connect{ rs = 23, e = 22, cs = { 4, 5 }, data = data } end)
