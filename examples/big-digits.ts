import { connect } from "nematic/char";
import { bigDigits } from "nematic/widgets";

const lcd = connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });
bigDigits(lcd, 0, 0, "12:45");
