import { connect } from "nematic/char";
import { marquee } from "nematic/widgets";

const lcd = connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.print("Now playing");
const title = marquee(lcd, 1, "Dvořák: Symphony No. 9 in E minor");
setTimeout(() => title.stop(), 2500);
