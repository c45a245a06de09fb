import { connect } from "nematic/char";
import { bar } from "nematic/widgets";

const lcd = connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });
let percent = 0;
const timer = setInterval(() => {
  percent++;
  lcd.showAt(0, 0, `Loading ${percent}%`);
  bar(lcd, 0, 1, 16, percent / 100);
  if (percent === 72) clearInterval(timer);
}, 50);
