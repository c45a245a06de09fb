import { connect } from "nematic/char";

const lcd = connect({ rs: D22, e: D23, data: [D26, D25, D33, D32] });
let seconds = 0;
setInterval(() => lcd.show(["Espruino or Lua", `up ${++seconds} s`]), 1000);
