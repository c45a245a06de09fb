import { hex } from "../../common/bytes";
import type { Glyph, Memory } from "../messages";
import { byId, create, createSvg, whenChanged } from "./dom";

const GLYPH_COLUMNS = [0, 1, 2, 3, 4];
const DOT = 0.88;

function drawGlyph({ code, rows }: Glyph): HTMLElement {
  const marks = rows.map((bits) => GLYPH_COLUMNS.map((x) => ((bits << x) & 0x10 ? "#" : ".")).join(""));
  const path = (mark: string): string =>
    marks
      .flatMap((row, y) => GLYPH_COLUMNS.filter((x) => row[x] === mark).map((x) => `M${x} ${y}h${DOT}v${DOT}h-${DOT}z`))
      .join("");
  const viewBox = `0 0 ${GLYPH_COLUMNS.length - 1 + DOT} ${rows.length - 1 + DOT}`;
  const picture = createSvg(
    "svg",
    { viewBox, role: "img", "aria-label": `Character ${code}: ${marks.join(" ")}` },
    createSvg("path", { class: "off", d: path(".") }),
    createSvg("path", { class: "on", d: path("#") }),
  );
  return create("div", "", picture, String(code));
}

function dump({ title, bytes, addresses, counter, glyphs }: Memory): HTMLElement {
  const length = bytes.length / addresses.length;
  const rows = addresses.flatMap((address, row) => [
    create("span", "address", address),
    ...Array.from(bytes.subarray(row * length, (row + 1) * length)).flatMap((byte, column) =>
      row * length + column === counter ? [" ", create("mark", "", hex(byte))] : ` ${hex(byte)}`,
    ),
    "\n",
  ]);
  const text = create("pre", "", ...rows);
  text.normalize();
  const pictures = glyphs ? [create("div", "glyphs", ...glyphs.map(drawGlyph))] : [];
  return create("div", "", create("h3", "", title), ...pictures, text);
}

export const showMemories = whenChanged((memories: Memory[]) =>
  byId("memories").replaceChildren(...memories.map(dump)),
);
