import { splitBits } from "@platform";
import type { Picture } from "./canvas";
import type { CharacterDisplay } from "./char/api";
import { check, checkRange } from "./check";
import { defineShape, FULL_BLOCK, shape } from "./widgets/shapes";

const CELL_WIDTH = 5;
const CELL_HEIGHT = 8;
const SLOT_COUNT = 8;
/** The numbers below it are the widgets'. */
const FIRST_SHAPE = 32;
const BLANK_CELL = "0,0,0,0,0,0,0,0";
const FULL_CELL = "31,31,31,31,31,31,31,31";

/** The rows of each cell that a display has learned, in the order of their shapes. Equal cells share a slot. */
type Display = CharacterDisplay & { pictureCells?: string[] };
/** A picture keeps its text for the display that it was last shown on. */
type Shown = Picture & { shown?: { cells: string[]; lines: string[] } };

/** `dots` has a byte for each, whose lowest bit is set if it is dark. */
function cellAt(dots: string, { width, height }: Picture, left: number, top: number): number[] {
  const rows = [0, 0, 0, 0, 0, 0, 0, 0];
  const across = Math.min(CELL_WIDTH, width - left);
  for (let y = Math.min(CELL_HEIGHT, height - top) - 1; y >= 0; y--) {
    const start = (top + y) * width + left;
    for (let x = 0; x < across; x++) rows[y] += (dots.charCodeAt(start + x) & 1) << (CELL_WIDTH - 1 - x);
  }
  return rows;
}

/** Teaches the display the picture's cells, and returns a text for each row. */
function learnPicture(lcd: Display, cells: string[], picture: Picture): string[] {
  const dots = splitBits(picture.buffer, picture.bpp ?? 1, picture.width * picture.height);
  const used: string[] = [];
  const lines: string[] = [];
  for (let top = 0; top < picture.height; top += CELL_HEIGHT) {
    let line = "";
    for (let left = 0; left < picture.width; left += CELL_WIDTH) {
      const rows = cellAt(dots, picture, left, top);
      const key = rows.join(",");
      if (key === BLANK_CELL || key === FULL_CELL) line += key === BLANK_CELL ? " " : FULL_BLOCK;
      else {
        if (!used.includes(key)) used.push(key);
        if (!cells.includes(key)) defineShape(lcd, FIRST_SHAPE + cells.push(key) - 1, rows, "#");
        line += shape(FIRST_SHAPE + cells.indexOf(key));
      }
    }
    lines.push(line);
  }
  check(used.length <= SLOT_COUNT, "picture", "8 different cells of 5x8 dots at most", used.length);
  return lines;
}

/** Shows an imported picture, cut into cells of 5x8 dots, with its top left corner in a cell. */
export function showPicture(lcd: CharacterDisplay, col: number, row: number, picture: Picture): void {
  const isPicture = typeof (picture ?? 0) === "object" && typeof picture.buffer === "string";
  check(isPicture, "picture", "an imported picture", picture);
  const rows = Math.ceil(picture.height / CELL_HEIGHT);
  const fits = rows <= lcd.rows && picture.width <= lcd.cols * CELL_WIDTH;
  if (!fits) {
    const most = `${lcd.cols * CELL_WIDTH}x${lcd.rows * CELL_HEIGHT} dots at most`;
    check(false, "picture", most, `${picture.width}x${picture.height}`);
  }
  row = checkRange("row", row, 0, lcd.rows - rows);
  const cells = ((lcd as Display).pictureCells = (lcd as Display).pictureCells ?? []);
  let { shown } = picture as Shown;
  if (shown === undefined || shown.cells !== cells)
    (picture as Shown).shown = shown = { cells, lines: /* @__NOINLINE__ */ learnPicture(lcd, cells, picture) };
  for (const line of shown.lines) lcd.showAt(col, row++, line);
}
