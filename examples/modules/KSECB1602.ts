import { connect } from "nematic/char";
import { KSECB1602 } from "nematic/modules";

const lcd = connect({ module: KSECB1602, rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.show(["Привет, мир!", "KSECB1602 21.5°C"]);
