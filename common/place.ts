/** A line of the user's source. */
export interface Place {
  file: string;
  line: number;
}

/** Gives the source of a place in built code. Lines and columns count from 1, as in a stack trace. */
export type Locate = (line: number, column: number) => Place | undefined;

/** A `Locate` as data, to send or keep. From each line and column on, to the line's end, the source is that place. */
export type PlaceTable = [line: number, column: number, source: Place][];

export function tabulate(code: string, locate: Locate): PlaceTable {
  const table: PlaceTable = [];
  code.split("\n").forEach((text, index) => {
    let last: Place | undefined;
    for (let column = 1; column <= text.length; column++) {
      const source = locate(index + 1, column);
      if (source && (source.file !== last?.file || source.line !== last.line))
        table.push([index + 1, column, (last = source)]);
    }
  });
  return table;
}

export function lookUp(table: PlaceTable, line: number, column: number): Place | undefined {
  return table.findLast((entry) => entry[0] === line && entry[1] <= column)?.[2];
}
