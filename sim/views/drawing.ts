// A module as it looks, as boxes in pixels. The PNG and the page both paint these.
import { ANY_CHARACTER_MODULE, findModule } from "../../catalogue";
import type { Dimensions, Size } from "../../catalogue/module";
import { finishOf, mix, shadesOf, type Colour } from "./colours";

/** What a `Screen` tells of its looks. */
export interface Face {
  module: string;
  dots: string[];
  backlight: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  radius: number;
  colour: Colour;
}

export interface Drawing {
  width: number;
  height: number;
  /** From back to front. */
  boxes: Box[];
}

/** How far the dot at a place in `dots` has turned on, from 0 to 1. */
type Strength = (x: number, y: number) => number;

export const PIXELS_FOR_EACH_DOT = 8;
const CELL: Size = [5, 8];
const USUAL_CELLS: Size = [16, 2];
const USUAL_GRAPHIC_DOTS: Size = [128, 64];

// The datasheets' drawings of the frame and the holes are not followed: these are usual figures, in millimetres.
const FRAME: Size = [3.5, 4.5];
const LIP = 0.5;
const HOLE_INSET = 2.5;
const HOLE = 2.5;
const PAD = 3.8;
const COLOURS = {
  board: [22, 98, 66],
  pad: [206, 176, 104],
  hole: [16, 40, 30],
  frame: [34, 35, 39],
  lip: [10, 10, 12],
} satisfies Record<string, Colour>;

/** Where each dot begins along one axis, and the length of them all. A space parts two cells. */
function measure(marks: string[], axis: number, { dot, pitch, cellPitch }: Dimensions): [number[], number] {
  const gap = cellPitch ? cellPitch[axis] - CELL[axis] * pitch[axis] : 0;
  let end = 0;
  const starts = marks.map((mark) => {
    const start = end;
    end += mark === " " ? gap : pitch[axis];
    return start;
  });
  return [starts, end - pitch[axis] + dot[axis]];
}

/** The length of the dots on the datasheet's own module. Another geometry keeps the same margins. */
function usualLength(axis: number, { dot, pitch, cellPitch }: Dimensions): number {
  if (!cellPitch) return (USUAL_GRAPHIC_DOTS[axis] - 1) * pitch[axis] + dot[axis];
  return (USUAL_CELLS[axis] - 1) * cellPitch[axis] + (CELL[axis] - 1) * pitch[axis] + dot[axis];
}

/** `part` is the module's full part number, if that is known. */
export function drawModule({ module, dots, backlight }: Face, part?: string, strength?: Strength): Drawing {
  const { dimensions } = findModule(module) ?? ANY_CHARACTER_MODULE;
  const scale = PIXELS_FOR_EACH_DOT / dimensions.pitch[0];
  const [lefts, activeWidth] = measure([...dots[0]], 0, dimensions);
  const firstColumn = dots.map((row) => row[0]);
  const [tops, activeHeight] = measure(firstColumn, 1, dimensions);
  const active = [activeWidth, activeHeight];
  const fitted = (size: Size): Size =>
    size.map((length, axis) => length + active[axis] - usualLength(axis, dimensions)) as Size;
  const [outline, view] = [fitted(dimensions.outline), fitted(dimensions.view)];
  const { ground, off, on } = shadesOf(finishOf(module, part), backlight);

  const boxes: Box[] = [];
  const add = (x: number, y: number, [width, height]: Size, radius: number, colour: Colour): void =>
    void boxes.push({
      x: x * scale,
      y: y * scale,
      width: width * scale,
      height: height * scale,
      radius: radius * scale,
      colour,
    });
  const addCentred = ([width, height]: Size, radius: number, colour: Colour): void =>
    add((outline[0] - width) / 2, (outline[1] - height) / 2, [width, height], radius, colour);

  addCentred(outline, 1, COLOURS.board);
  for (const x of [HOLE_INSET, outline[0] - HOLE_INSET]) {
    for (const y of [HOLE_INSET, outline[1] - HOLE_INSET]) {
      add(x - PAD / 2, y - PAD / 2, [PAD, PAD], PAD / 2, COLOURS.pad);
      add(x - HOLE / 2, y - HOLE / 2, [HOLE, HOLE], HOLE / 2, COLOURS.hole);
    }
  }
  addCentred([view[0] + 2 * FRAME[0], view[1] + 2 * FRAME[1]], 0.8, COLOURS.frame);
  addCentred([view[0] + 2 * LIP, view[1] + 2 * LIP], 1 + LIP, COLOURS.lip);
  addCentred(view, 1, ground);

  // Starting on a whole pixel keeps the gaps between the dots sharp.
  const [left, top] = outline.map((length, axis) => Math.round(((length - active[axis]) / 2) * scale) / scale);
  dots.forEach((row, y) =>
    [...row].forEach((mark, x) => {
      if (mark === " ") return;
      add(left + lefts[x], top + tops[y], dimensions.dot, 0, mix(off, on, strength?.(x, y) ?? Number(mark === "#")));
    }),
  );
  return { width: Math.ceil(outline[0] * scale), height: Math.ceil(outline[1] * scale), boxes };
}
