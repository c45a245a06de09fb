const ROWS = 8;
const ROW_PATTERN = /^[.#]{5}$/;

/**
 * Reads glyphs drawn side by side. Blank lines part a sheet into strips; a strip is a line of labels over eight lines
 * of dots. Gives each label with its rows, top first, bit 4 the left dot.
 */
export function parseSheet(sheet: string): [label: string, rows: number[]][] {
  return sheet.trim().split("\n\n").flatMap(parseStrip);
}

function parseStrip(strip: string): [label: string, rows: number[]][] {
  const [labels, ...lines] = strip.split("\n").map((line) => line.trim().split(/ +/));
  if (lines.length !== ROWS || lines.some((line) => line.length !== labels.length)) {
    throw new Error(`The strip that starts with ${labels[0]} needs ${ROWS} rows under each of its labels`);
  }
  return labels.map((label, column) => [label, lines.map((line) => parseRow(line[column], label))]);
}

function parseRow(dots: string, label: string): number {
  if (!ROW_PATTERN.test(dots)) throw new Error(`A row of ${label} must be five of "." and "#", not "${dots}"`);
  return parseInt(dots.replaceAll(".", "0").replaceAll("#", "1"), 2);
}
