import { connect } from "nematic/char";

const lcd = connect({ cols: 20, rows: 4, rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.print("Long text runs on to the row below it.\nA newline works too.");
