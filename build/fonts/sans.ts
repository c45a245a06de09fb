// The shipped text font: the built-in font's glyphs without their blank columns, and some redrawn at a better width.
import { GLYPHS, SAME_AS } from "../../firmware/font/glyphs";
import { GLYPH_COLUMNS, GLYPH_ROWS } from "../../firmware/text/font-layout";
import { blankColumns, drawColumns, type Columns, type Face } from "./face";

const SPACE_WIDTH = 3;

const REDRAWN = `
i l  j  f    t   r    I   . ,  : ;  ' 0     7     -    °   …
# #. .# ..## .#. .... ### . .. . .. # .###. ##### .... .#. .....
. #. .. .#.. .#. .... .#. . .. . .. # #...# ....# .... #.# .....
# #. .# ###. ### #.## .#. . .. # .# . #...# ...#. .... .#. .....
# #. .# .#.. .#. ##.. .#. . .. . .. . #...# ...#. #### ... .....
# #. .# .#.. .#. #... .#. . .. . .. . #...# ..#.. .... ... .....
# #. .# .#.. .#. #... .#. . .. . .. . #...# ..#.. .... ... .....
# .# .# .#.. ..# #... ### # .# # .# . .###. ..#.. .... ... #.#.#
. .. #. .... ... .... ... . #. . #. . ..... ..... .... ... .....

Ж       ж       Ш       Щ        щ      Ю       ю      Ы       ы      Ф       г    ı
#..#..# ....... #..#..# #..#..#. ...... #..###. ...... #.....# ...... ...#... .... .
#..#..# ....... #..#..# #..#..#. ...... #.#...# ...... #.....# ...... .#####. .... .
.#.#.#. #..#..# #..#..# #..#..#. #.#.#. #.#...# #..##. ####..# #....# #..#..# #### #
..###.. .#.#.#. #..#..# #..#..#. #.#.#. ###...# #.#..# #...#.# #....# #..#..# #... #
.#.#.#. ..###.. #..#..# #..#..#. #.#.#. #.#...# ###..# #...#.# ###..# #..#..# #... #
#..#..# .#.#.#. #..#..# #..#..#. #.#.#. #.#...# #.#..# #...#.# #..#.# .#####. #... #
#..#..# #..#..# ####### ######## ###### #..###. #..##. ####..# ###..# ...#... #... #
....... ....... ....... .......# .....# ....... ...... ....... ...... ...#... .... .`;

function redrawn(): [string, Columns][] {
  return REDRAWN.trim()
    .split("\n\n")
    .flatMap((strip) => {
      const [labels, ...rows] = strip.split("\n").map((line) => line.split(/ +/));
      return labels.map((label, at): [string, Columns] => [
        label,
        drawColumns(rows[0][at].length, GLYPH_ROWS, (x, y) => rows[y][at][x] === "#"),
      ]);
    });
}

function trimmed(character: string, rows: readonly number[]): Columns {
  const columns = drawColumns(GLYPH_COLUMNS, GLYPH_ROWS, (x, y) => ((rows[y] << x) & 0x10) !== 0);
  const hasInk = columns.map((column) => column.includes(true));
  if (!hasInk.includes(true)) return blankColumns(SPACE_WIDTH - 1, GLYPH_ROWS);
  // Figures keep one width, so that a reading stays in place as it changes.
  return /\d/.test(character) ? columns : columns.slice(hasInk.indexOf(true), hasInk.lastIndexOf(true) + 1);
}

export function sansFace(): Face {
  const shapes = new Map([
    ...Object.entries(GLYPHS).map(([character, rows]) => [character, trimmed(character, rows)] as const),
    ...redrawn(),
  ]);
  for (const [twin, original] of Object.entries(SAME_AS)) shapes.set(twin, shapes.get(original)!);
  // Half of an alphabet is of no use.
  const kept = [...shapes].filter(([character]) => character === "μ" || !/\p{Script=Greek}/u.test(character));
  const gap = blankColumns(1, GLYPH_ROWS);
  return { height: GLYPH_ROWS, glyphs: new Map(kept.map(([character, columns]) => [character, [...columns, ...gap]])) };
}
