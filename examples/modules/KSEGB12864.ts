import { connect } from "nematic/graphic";
import { KSEGB12864 } from "nematic/modules";

const g = connect({ module: KSEGB12864, rs: B0, e: B1, cs: [B4, B5], rst: B6, data: [C0, C1, C2, C3, C4, C5, C6, C7] });
g.drawRect(0, 0, 127, 63);
g.setFontAlign(0, -1).setFont("Nematic:2").drawString("nematic", 64, 5);
g.setFont("Nematic").drawString("Привет · 21.5°C", 64, 24);

const wave: number[] = [];
for (let x = 6; x <= 96; x += 2) wave.push(x, 47 + Math.round(10 * Math.sin(x / 7)));
g.drawPoly(wave).drawCircle(111, 47, 10).fillCircle(111, 47, 4);
g.flip();
