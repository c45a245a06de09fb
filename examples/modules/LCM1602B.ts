import { connect } from "nematic/char";
import { LCM1602B } from "nematic/modules";

const lcd = connect({ module: LCM1602B, rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.show(["Grüße, Welt!", "LCM1602B-49 5 µs"]);
