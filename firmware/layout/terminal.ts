import type { Text } from "../char/api";
import { checkRange } from "../check";
import { warnOfUnknown } from "../check-names";
import { finishedLength } from "../text/utf8";
import { toText } from "../text/values";
import { cellsOf, type AnyDisplay } from "./grid";
import { breakLine, linesOf } from "./wrap";

export interface TerminalOptions {
  /** The rows that it takes. By default it starts at the top, and reaches the bottom. */
  row?: number;
  rows?: number;
}

export interface Terminal {
  /** Adds to the text, and wraps it at spaces. "\n" ends a line. */
  print(text: Text): void;
  clear(): void;
}

/** Blanks some rows, and makes them a log in which old lines move up. */
export function terminal(display: AnyDisplay, options?: TerminalOptions): Terminal {
  const cells = cellsOf(display);
  options = options ?? {};
  warnOfUnknown(options, "row rows");
  const top = checkRange("row", options.row ?? 0, 0, cells.rows - 1);
  const height = checkRange("rows", options.rows ?? cells.rows - top, 1, cells.rows - top);
  let ended: string[] = [];
  /** The last row, to which the next text adds. */
  let open = "";
  /** Bytes that the next text may make a character of. */
  let unfinished = "";

  const draw = (): void => {
    // A line's end moves nothing up until more text comes.
    const rows = (open + unfinished === "" ? ended : ended.concat([open + unfinished])).slice(-height);
    if (height === cells.rows) cells.show(rows);
    else for (let row = 0; row < height; row++) cells.showAt(0, top + row, rows[row] ?? "", {});
  };
  draw();
  return {
    print: (value) => {
      const text = unfinished + toText(value);
      unfinished = text.slice(finishedLength(text));
      for (const line of linesOf(open + text.slice(0, text.length - unfinished.length))) {
        ended = ended.slice(-height).concat(breakLine(cells, line, cells.cols));
      }
      open = ended.pop()!;
      draw();
    },
    clear: () => {
      ended = [];
      open = unfinished = "";
      draw();
    },
  };
}
