-- A mock of NodeMCU's console and SPIFFS, on standard input and output.
-- Usage: lua5.3 console.lua FOLDER [NAME=NUMBER]...
--   capacity    bytes that the files may take
--   heap        what node.heap() gives
--   cutAtByte   the power goes as this byte of input arrives
--   cutAtChange the power goes just before this change to the files
--   damageFirst so has the first byte of input that has this value
--   fromSleep   1 if it starts by waking from deep sleep
--   watchdog    thousands of instructions without a rest, after which the task watchdog resets the chip
--   damageByte  this byte of input has its lowest bit flipped
-- Time passes by TICK_MS with each byte 255 of the input, which no UTF-8 has. So a busy program holds up the timers.
local TICK, TICK_MS = "\255", 20
local LINE_LIMIT, NAME_LIMIT, PAGE = 255, 31, 256
local POWER_ON, SOFTWARE_RESET = { 1, 8 }, { 2, 19 }
local DEEP_SLEEP = { 3, 12 }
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
  list = function()
    local copy = {}
    for name, size in pairs(sizes) do copy[name] = size end
    return copy
  end,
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
  function timerMethods:alarm(interval, mode, callback)
    self.interval, self.left, self.mode, self.callback, registry[self] = interval, interval, mode, callback, self
  end
  function timerMethods:unregister() registry[self] = nil end

  local bootedAt = os.time()
  local G = {
    file = file,
    io = { open = open, lines = function(name, ...) return io.lines(pathOf(name), ...) end },
    node = {
      restart = coroutine.yield,
      bootreason = function() return table.unpack(bootReason) end,
      -- In whole seconds. Lua's finer clock counts processor time, which falls behind on a busy host.
      uptime = function() return (os.time() - bootedAt) * 1e6 end,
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

local run
local function feedWatchdog()
  if not settings.watchdog then return end
  debug.sethook(function()
    print("E (5000) task_wdt: Task watchdog got triggered.")
    -- A hook cannot yield, so the next start runs from here.
    while true do coroutine.wrap(run)(SOFTWARE_RESET) end
  end, "", settings.watchdog * 1000)
end

local bytesRead = 0
local function readCharacter(tick)
  local character = io.read(1)
  while character == TICK do
    tick()
    character = io.read(1)
  end
  bytesRead = bytesRead + 1
  if character == nil or bytesRead == settings.cutAtByte then os.exit() end
  if character:byte() == settings.damageFirst then settings.damageByte, settings.damageFirst = bytesRead, nil end
  return bytesRead == settings.damageByte and string.char(character:byte() ~ 1) or character
end

local function readLine(tick)
  local line = ""
  while true do
    local character = readCharacter(tick)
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

-- From a start to node.restart(). An error in a timer restarts the board a while later.
local MS_BEFORE_RESTART = 2000
function run(bootReason)
  local G, registry = createGlobals(bootReason)
  local msLeft = math.huge
  local function tick()
    feedWatchdog()
    local due = {}
    for key, timer in pairs(registry) do
      if key == timer then
        timer.left = timer.left - TICK_MS
        if timer.left <= 0 then table.insert(due, timer) end
      end
    end
    for _, timer in ipairs(due) do
      timer.left = timer.interval
      if timer.mode == G.tmr.ALARM_SINGLE then timer:unregister() end
      local isOk, why = xpcall(timer.callback, debug.traceback, timer)
      if not isOk then
        print(why)
        msLeft = math.min(msLeft, MS_BEFORE_RESTART)
      end
    end
    msLeft = msLeft - TICK_MS
    if msLeft <= 0 then G.node.restart() end
  end

  print("\nNodeMCU ESP32 build mock powered by Lua 5.3.5")
  feedWatchdog()
  local isOk, why = xpcall(G.dofile, debug.traceback, "init.lua")
  if not isOk then print(why) end
  local pending
  while true do
    io.write(pending and ">> " or "> ")
    local line = readLine(tick)
    feedWatchdog()
    local code = pending and pending .. "\n" .. line or line:gsub("^=", "return ")
    local chunk, mistake = G.load(code, "=stdin")
    pending = mistake and mistake:sub(-5) == "<eof>" and code or nil
    if chunk then report(xpcall(chunk, debug.traceback)) elseif not pending then report(false, mistake) end
  end
end

coroutine.wrap(run)(settings.fromSleep and DEEP_SLEEP or POWER_ON)
while true do coroutine.wrap(run)(SOFTWARE_RESET) end
