local lcd = require("nematic.char").connect{ rs = 22, e = 23, data = { 26, 25, 33, 32 } }
lcd:show{ "Привет!", "21.5°C" }
