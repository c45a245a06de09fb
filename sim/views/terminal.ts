import type { Screen } from "../screen";

const HALF_BLOCKS = " ▀▄█";
const BRAILLE = 0x2800;
/** The bit for each dot of a Braille cell, by row and then column. */
const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
const FRAME_WIDTH = 4;

/** Packs the dots into characters that each hold `width` by `height` of them. */
function pack(dots: string[], width: number, height: number, draw: (dark: boolean[]) => string): string[] {
  const cell = (left: number, top: number): boolean[] =>
    Array.from(
      { length: width * height },
      (_, index) => dots[top + Math.floor(index / width)]?.[left + (index % width)] === "#",
    );
  return Array.from({ length: Math.ceil(dots.length / height) }, (_, row) =>
    Array.from({ length: Math.ceil(dots[0].length / width) }, (_, col) => draw(cell(col * width, row * height))).join(
      "",
    ),
  );
}

function frame(lines: string[], title: string): string {
  const width = Math.max(lines[0].length, title.length + 2);
  const body = lines.map((line) => `│ ${line.padEnd(width)} │`);
  return [`┌─${` ${title} `.padEnd(width, "─")}─┐`, ...body, `└─${"─".repeat(width)}─┘`].join("\n");
}

/** Draws a screen dot by dot, as large as fits. A character display too wide even for that is given as text. */
export function drawInTerminal(screen: Screen, columns: number): string {
  const { dots, rows } = screen;
  const room = columns - FRAME_WIDTH;
  const isText = rows.length !== dots.length;
  // eslint-disable-next-line no-control-regex
  const text = rows.map((row) => row.replace(/[\x00-\x0f]/g, "▒"));
  if (isText && dots[0].length > 2 * room) return frame(text, screen.module);
  const picture =
    dots[0].length <= room
      ? pack(dots, 1, 2, ([top, bottom]) => HALF_BLOCKS[Number(top) + 2 * Number(bottom)])
      : pack(dots, 2, 4, (dark) =>
          String.fromCharCode(dark.reduce((code, is, at) => code | (is ? BRAILLE_BITS[at] : 0), BRAILLE)),
        );
  return [frame(picture, screen.module), ...(isText ? text.map((row) => `  |${row}|`) : [])].join("\n");
}
