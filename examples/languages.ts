import { connect } from "nematic/char";
// The build finds the scripts that the program's own strings need. This is for Vietnamese that may arrive later.
import "nematic/vietnamese";

const lcd = connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.show(["Θερμοκρασία 21℃", "プリント…"]);
