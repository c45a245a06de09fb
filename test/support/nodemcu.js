// Loaded before the driver tests, this makes them run against the Lua modules.
process.env.NEMATIC_TARGET = "nodemcu";
