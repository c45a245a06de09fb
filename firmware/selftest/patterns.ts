import { cancelInterval, log, startInterval } from "@platform";
import type { CharacterDisplay } from "../char/api";
import { checkRange } from "../check";
import type { GraphicDisplay } from "../graphic/api";
import type { Stoppers } from "../timers";
import { defineShape, shape } from "../widgets/shapes";

type Display = CharacterDisplay | GraphicDisplay;

const NAMES = [
  "all on",
  "all off",
  "checkerboard",
  "inverse checkerboard",
  "even rows",
  "odd rows",
  "even columns",
  "odd columns",
];
/** For each name, a bit for each dot of a 2x2 tile: the upper row in bits 0 and 1. */
const TILES = [0b1111, 0b0000, 0b1001, 0b0110, 0b0011, 0b1100, 0b0101, 0b1010];
/** The numbers below are the widgets'. */
const FIRST_SHAPE = 8;
const FIRST_ROM_CODE = 0x10;
/** Each ROM has another character here. */
const TELLING_CODE = 0xb6;
const ROM_KEY = "katakana: Japanese, zhe: Cyrillic, 1/4: European, pilcrow: A02, tsadi: Hebrew";
const USUAL_STEP_MS = 2000;

function isGraphic(display: Display): display is GraphicDisplay {
  return (display as GraphicDisplay).flip !== undefined;
}

function countFor(display: Display): number {
  return (
    NAMES.length + (isGraphic(display) ? 0 : 1 + Math.ceil((0x100 - FIRST_ROM_CODE) / (display.cols * display.rows)))
  );
}

/** Shows one test pattern, counted from 0, and returns its name. */
export function showPattern(display: Display, index: number): string {
  index = checkRange("index", index, 0, countFor(display) - 1);
  const tile = TILES[index];
  if (isGraphic(display)) {
    const row = (bits: number): string => String.fromCharCode((bits & 1) * 0xaa + ((bits >>> 1) & 1) * 0x55).repeat(24);
    const image = { width: 192, height: 2, buffer: row(tile) + row(tile >>> 2) };
    display.reset().setRotation(0);
    for (let y = 0; y < 64; y += 2) display.drawImage(image, 0, y);
    display.flip();
    return NAMES[index];
  }

  const cells = display.cols * display.rows;
  display.setMode({ display: true, cursor: false, blink: false, rightToLeft: false, autoscroll: false });
  display.clear();
  if (index < NAMES.length) {
    const rows = [0, 2, 0, 2, 0, 2, 0, 2].map(
      (shift) => ((tile >>> shift) & 1) * 0b10101 + ((tile >>> shift) & 2) * 0b101,
    );
    defineShape(display, FIRST_SHAPE + index, rows, "#");
    display.print(shape(FIRST_SHAPE + index).repeat(cells));
    return NAMES[index];
  }
  if (index === NAMES.length) {
    display.print("ROM: ");
    display.write(TELLING_CODE);
    return "which ROM; " + ROM_KEY;
  }
  const first = FIRST_ROM_CODE + (index - NAMES.length - 1) * cells;
  const codes: number[] = [];
  while (codes.length < Math.min(cells, 0x100 - first)) codes.push(first + codes.length);
  display.write(codes);
  return "ROM from 0x" + first.toString(16);
}

/** Shows every pattern in turn, and prints its name. Closing the display stops it. */
export function showPatterns(display: Display, stepMs?: number): void {
  let index = 0;
  const stop = (): void => {
    if (index < countFor(display)) cancelInterval(timer);
    index = countFor(display);
  };
  const step = (): void => {
    log(index + ": " + showPattern(display, index));
    if (index + 1 === countFor(display)) stop();
    else index++;
  };
  const timer = startInterval(step, checkRange("stepMs", stepMs ?? USUAL_STEP_MS, 100, 60000));
  (display as unknown as { stoppers: Stoppers }).stoppers.push(stop);
  step();
}
