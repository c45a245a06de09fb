// Reads display programs from a checkout of EspruinoDocs, and changes their connect lines.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkoutOf } from "./checkout.js";

const PINS = "rs: C8, e: C9, cs: [C12, A10], data: [C0, C1, C2, C3, C4, C5, C6, C7]";
/** The stock drivers call back once the display is ready, and start in Espruino's own font. */
const CONNECT = `function connectDisplay() {
  var done = [].slice.call(arguments).find((argument) => typeof argument == "function");
  if (done) setTimeout(done, 1);
  return require("nematic/graphic").connect({ ${PINS} }).setFontBitmap();
}\n`;
const STOCK_CONNECT = /require\(["'](PCD8544|SSD1306|SH1106|ST7565|MemoryLCD)["']\)\.connect(SPI)?/;
/** A Pixl.js has its display and four buttons built in. */
const PIXL = "var g = connectDisplay(), BTN2 = B4, BTN3 = B5, BTN4 = B6;\n";

/** A script, or the blocks of code with these numbers from a page. */
export function sourceOf(file, blocks) {
  const text = readFileSync(join(checkoutOf("ESPRUINO_DOCS", "EspruinoDocs"), file), "utf8");
  const all = Array.from(text.matchAll(/```\w*\r?\n([^]*?)```/g), ([, code]) => code);
  return blocks ? blocks.map((number) => all[number]).join("\n") : text;
}

/** The program, with its connect line changed for the 128x64. */
export function onGraphicDisplay(source) {
  return CONNECT + (STOCK_CONNECT.test(source) ? source.replace(STOCK_CONNECT, "connectDisplay") : PIXL + source);
}
