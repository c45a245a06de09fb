// Font files for tests.
import { createRequire } from "node:module";

/** A BDF font, 5 dots above the baseline and 1 below. A glyph is `{ code, rows, x, y, advance }`, with rows of "#" and ".". */
export function bdf(glyphs, charset = "ISO10646-1") {
  const hex = (row) =>
    parseInt(row.padEnd(8, ".").replaceAll("#", "1").replaceAll(".", "0"), 2).toString(16).padStart(2, "0");
  const [, registry, encoding] = /(.*)-(.*)/.exec(charset);
  return [
    `STARTFONT 2.1\nFONT test\nSIZE 6 75 75\nFONTBOUNDINGBOX 8 6 0 -1\nSTARTPROPERTIES 4\nFONT_ASCENT 5\nFONT_DESCENT 1`,
    `CHARSET_REGISTRY "${registry}"\nCHARSET_ENCODING "${encoding}"\nENDPROPERTIES\nCHARS ${glyphs.length}`,
    ...glyphs.flatMap(({ code, rows, x = 0, y = 0, advance = rows[0].length + 1 }) => [
      `STARTCHAR g${code}\nENCODING ${code}\nDWIDTH ${advance} 0\nBBX ${rows[0].length} ${rows.length} ${x} ${y}\nBITMAP`,
      ...rows.map(hex),
      "ENDCHAR",
    ]),
    "ENDFONT\n",
  ].join("\n");
}

/** An OpenType font of 1000 units to the em, in which each character is some boxes: `[left, bottom, right, top]`. */
export function otf(boxesByCharacter) {
  const { Font, Glyph, Path } = createRequire(import.meta.url)("opentype.js");
  const glyphs = Object.entries(boxesByCharacter).map(([character, boxes]) => {
    const path = new Path();
    for (const [left, bottom, right, top] of boxes) {
      path.moveTo(left, bottom);
      path.lineTo(right, bottom);
      path.lineTo(right, top);
      path.lineTo(left, top);
      path.close();
    }
    const unicode = character.codePointAt(0);
    return new Glyph({ name: `g${unicode}`, unicode, advanceWidth: 500, path });
  });
  const undefinedGlyph = new Glyph({ name: ".notdef", advanceWidth: 500, path: new Path() });
  const metrics = { unitsPerEm: 1000, ascender: 800, descender: -200 };
  const font = new Font({ familyName: "Test", styleName: "Regular", ...metrics, glyphs: [undefinedGlyph, ...glyphs] });
  return Buffer.from(font.toArrayBuffer());
}
