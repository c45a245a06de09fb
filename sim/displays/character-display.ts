import type { CharacterSpec } from "../../catalogue/module";
import { Hd44780 } from "../controllers/hd44780";
import { Lines, Port, type Surroundings } from "../controllers/port";
import { E, E2, FLOATING, HIGH, RS, RW, type Level } from "../lines";
import { ROMS } from "../rom";
import { SetupError } from "../setup-error";
import { Display } from "./display";
import { characterLike, readAsWords } from "./reading";

interface Geometry {
  cols: number;
  rows: number;
  /** A single row whose right half is the controller's second line. */
  split: boolean;
}

const CELL_WIDTH = 5;
const SHORT_ROWS = 8;
export const TALL_ROWS = 11;
const ALL_DOTS = 0x1f;
export const CGRAM_CODES = 0x10;
const CHARACTERS_FOR_EACH_CONTROLLER = 80;

function checkGeometry({ cols, rows }: Geometry): void {
  if (![1, 2, 4].includes(rows)) throw new SetupError(`rows must be 1, 2 or 4, not ${rows}`);
  const most = rows === 1 ? 80 : 40;
  if (!Number.isInteger(cols) || cols < 1 || cols > most)
    throw new SetupError(`cols must be 1 to ${most}, not ${cols}`);
}

export class CharacterDisplay extends Display {
  readonly controllers: Hd44780[];

  constructor(
    world: Surroundings,
    isWired: boolean[],
    readonly spec: CharacterSpec,
    readonly geometry: Geometry,
  ) {
    super(world, new Lines(isWired, HIGH));
    checkGeometry(geometry);
    const enables = geometry.cols * geometry.rows > CHARACTERS_FOR_EACH_CONTROLLER ? [E, E2] : [E];
    this.controllers = enables.map((_, index) => new Hd44780(world, spec, index));
    this.ports = enables.map((e, index) => new Port(world, spec.bus, this.lines, e, [RS, RW], this.controllers[index]));
  }

  powerCycle(): void {
    this.settle();
    for (const controller of this.controllers) controller.powerOn(this.world.clock.ns);
  }

  /** The code in each cell, or undefined where the cell is not driven. */
  codes(): (number | undefined)[][] {
    return this.mapCells((controller, index) => (index === undefined ? index : controller.ddram[index]));
  }

  /** Each place that shows a cursor, as [col, row]. */
  cursors(): [number, number][] {
    const cells = this.mapCells((controller, index) => (controller.C || controller.B) && isAtCursor(controller, index));
    return cells.flatMap((cols, row) =>
      cols.flatMap((isHere, col): [number, number][] => (isHere ? [[col, row]] : [])),
    );
  }

  /** A custom character reads as the character that it looks like, and else as its code. */
  rows(): string[] {
    const cells = this.mapCells((controller, index) => {
      if (index === undefined) return " ";
      const code = controller.ddram[index];
      const dots = this.glyph(controller, code);
      if (code < CGRAM_CODES) return characterLike(dots) ?? String.fromCharCode(code);
      return ROMS[this.spec.rom].characters[code] ?? (dots.some(Boolean) ? "\ufffd" : " ");
    });
    return cells.map((row) => readAsWords(row.join("")));
  }

  /** Each cell's rows of dots, with the cursor. */
  cellDots(): number[][][] {
    const cells = this.mapCells((controller, index) => {
      const height = controller.isTall ? TALL_ROWS : SHORT_ROWS;
      const glyph = index === undefined ? [] : this.glyph(controller, controller.ddram[index]);
      const dots = Array.from({ length: height }, (_, row) => glyph[row] ?? 0);
      if (!isAtCursor(controller, index)) return dots;
      if (controller.C) dots[height - 1] = ALL_DOTS;
      return controller.B && controller.isBlinkDark(this.world.clock.ns) ? dots.fill(ALL_DOTS) : dots;
    });
    if (cells.length === 1 || !this.controllers[0].isTall) return cells;
    // On glass made for 5x8, the lower rows of a tall character fall on the second row's first three.
    return cells.map((row, y) =>
      row.map((dots, col) => (y === 1 ? [...cells[0][col].slice(SHORT_ROWS), ...dots] : dots).slice(0, SHORT_ROWS)),
    );
  }

  dots(): string[] {
    const draw = (bits: number): string =>
      bits.toString(2).padStart(CELL_WIDTH, "0").replaceAll("0", ".").replaceAll("1", "#");
    return this.cellDots().flatMap((cells, row) => {
      const lines = cells[0].map((_, y) => cells.map((dots) => draw(dots[y])).join(" "));
      return row === 0 ? lines : [" ".repeat(lines[0].length), ...lines];
    });
  }

  protected idleLevel(line: number): Level {
    return line <= RW ? HIGH : FLOATING;
  }

  private glyph(controller: Hd44780, code: number): readonly number[] {
    const height = controller.isTall ? TALL_ROWS : SHORT_ROWS;
    if (code >= CGRAM_CODES) return ROMS[this.spec.rom].dots(code).slice(0, height);
    const start = (code & (controller.isTall ? 0b110 : 0b111)) * SHORT_ROWS;
    return Array.from(controller.cgram.subarray(start, start + height), (row) => row & ALL_DOTS);
  }

  /** Visits each place on the glass with the DDRAM index that it shows. */
  mapCells<Cell>(visit: (controller: Hd44780, index: number | undefined) => Cell): Cell[][] {
    this.settle();
    const { cols, rows, split } = this.geometry;
    const isDual = this.controllers.length > 1;
    const half = Math.floor(cols / 2);
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: cols }, (_, col) => {
        const controller = this.controllers[isDual ? row >> 1 : 0];
        const line = split ? Number(col >= half) : row % 2;
        const position = split ? col - line * half : row >= 2 && !isDual ? col + cols : col;
        const isDriven = this.hasContrast && controller.D && (line === 0 || controller.N);
        const { lineLength, shift } = controller;
        return visit(controller, isDriven ? line * lineLength + ((position + shift) % lineLength) : undefined);
      }),
    );
  }
}

function isAtCursor(controller: Hd44780, index: number | undefined): boolean {
  return index !== undefined && !controller.isInCgram && controller.ddramIndex(controller.AC) === index;
}
