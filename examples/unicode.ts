import { connect } from "nematic/char";

// The Japanese ROM has ° and ä. The driver draws the rest.
const lcd = connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.createChar(0, [0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100]);
lcd.show(["Łódź 21°C, 5 €", "Käse \x00 Привет"]);
