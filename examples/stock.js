// Written for Espruino's stock module. Only the name in require has changed.
var lcd = require("nematic/HD44780").connect(B0, B1, C4, C5, C6, C7);
lcd.print("Hello World!");
lcd.setCursor(0, 1);
lcd.print("21\xDFC");
