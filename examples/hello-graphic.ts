import { connect } from "nematic/graphic";

const g = connect({ rs: B0, e: B1, cs: [B4, B5], rst: B6, data: [C0, C1, C2, C3, C4, C5, C6, C7] });
g.drawString("Hello", 0, 0).drawLine(0, 10, 127, 63);
g.flip();
