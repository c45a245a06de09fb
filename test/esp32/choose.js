// Loaded before the firmware tests, this makes them run on the ESP32.
process.env.NEMATIC_RIG = "esp32";
await import("../rig/preflight.js");
