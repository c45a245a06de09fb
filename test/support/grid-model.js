/** A character display as the manual describes it: lines of characters that can turn, and a cursor. */
export class GridModel {
  col = 0;
  row = 0;
  isFull = false;
  mode = {};

  constructor({ cols, rows, split }) {
    Object.assign(this, { cols, rows, split });
    this.width = rows === 1 && !split ? 80 : 40;
    this.clear();
  }

  /** The line and the place in it that show at a column and a row. */
  place(col, row) {
    if (this.split) return col < this.cols / 2 ? [0, col] : [1, (col - this.cols / 2) % 40];
    const isFolded = row > 1 && this.cols <= 20;
    return [isFolded ? row - 2 : row, (col + (isFolded ? this.cols : 0) + this.width) % this.width];
  }

  at(col, row) {
    const [line, index] = this.place(col, row);
    return this.lines[line][index];
  }

  put(col, row, character) {
    const [line, index] = this.place(col, row);
    this.lines[line][index] = character;
  }

  turn(cols) {
    const by = ((cols % this.width) + this.width) % this.width;
    this.turned += cols;
    this.lines = this.lines.map((line) => [...line.slice(this.width - by), ...line.slice(0, this.width - by)]);
  }

  startRow(row) {
    this.setCursor(this.mode.rightToLeft ? this.cols - 1 : 0, row % this.rows);
  }

  /** Where the next character goes. */
  get cursor() {
    const wraps = this.isFull && !this.mode.autoscroll;
    return wraps ? [this.mode.rightToLeft ? this.cols - 1 : 0, (this.row + 1) % this.rows] : [this.col, this.row];
  }

  setCursor(col, row) {
    Object.assign(this, { col, row, isFull: false });
  }

  clear() {
    this.lines = Array.from({ length: 4 }, () => new Array(this.width).fill(" "));
    this.turned = 0;
    this.startRow(0);
  }

  home() {
    this.turn(-this.turned);
    this.startRow(0);
  }

  print(text) {
    const step = this.mode.rightToLeft ? -1 : 1;
    for (const character of text) {
      if (character === "\n" || character === "\r") {
        this.startRow(this.row + (character === "\n" ? 1 : 0));
        continue;
      }
      if (!this.mode.autoscroll) this.setCursor(...this.cursor);
      this.put(this.col, this.row, character);
      if (this.mode.autoscroll) this.turn(-step);
      else {
        this.col += step;
        this.isFull = step > 0 ? this.col === this.cols || this.col === this.width : this.col < 0;
      }
    }
  }

  showAt(col, row, text) {
    const room = (col < this.cols ? this.cols : this.width) - col;
    [...text.replace(/[\r\n]/g, "")]
      .slice(0, room)
      .forEach((character, index) => this.put(col + index, row, character));
  }

  show(rows) {
    for (let row = 0; row < this.rows; row++) this.showAt(0, row, (rows[row] ?? "") + " ".repeat(this.cols));
  }

  moveCursor(cols) {
    this.setCursor((((this.col + cols) % this.width) + this.width) % this.width, this.row);
  }

  scroll(cols) {
    this.turn(cols);
    this.moveCursor(cols);
  }

  setMode(mode) {
    Object.assign(this.mode, mode);
  }
}
