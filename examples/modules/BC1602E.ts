import { connect } from "nematic/char";
import { BC1602E } from "nematic/modules";

const lcd = connect({ module: BC1602E, rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.show(["¡Olá, señor!", "BC1602E ½ ± ¼"]);
