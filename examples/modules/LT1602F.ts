import { connect } from "nematic/char";
import { LT1602F } from "nematic/modules";

const lcd = connect({ module: LT1602F, rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.show(["Hello, world!", "LT-1602F ｺﾝﾆﾁﾊ"]);
