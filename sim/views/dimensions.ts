// Millimetres, from each module's datasheet unless a comment says otherwise.
export type Size = [width: number, height: number];

export interface Dimensions {
  outline: Size;
  view: Size;
  dot: Size;
  pitch: Size;
  /** From one character to the next. A graphic module has none. */
  cellPitch?: Size;
}

// prettier-ignore
const DIMENSIONS: Record<string, Dimensions> = {
  // The dots are derived from its 2.95 x 5.55 character, with the usual 0.05 between them.
  KSECB1602:  { outline: [84, 44],    view: [64.5, 15.9], dot: [0.55, 0.65], pitch: [0.6, 0.7],   cellPitch: [3.55, 5.95] },
  // Five of its "0.60 wide" dots would not fit its 2.96 x 5.56 character, so 0.60 is taken as the pitch.
  LT1602F:    { outline: [80, 36],    view: [64, 16],     dot: [0.56, 0.66], pitch: [0.6, 0.7],   cellPitch: [3.55, 5.94] },
  // The character pitch is the BC1602E's, whose viewing area is the same.
  LCM1602B:   { outline: [122, 44],   view: [99, 24],     dot: [0.88, 1.05], pitch: [0.98, 1.15], cellPitch: [6, 9.66] },
  BC1602E:    { outline: [122.2, 44], view: [99, 24],     dot: [0.92, 1.1],  pitch: [0.98, 1.16], cellPitch: [6, 9.66] },
  KSEGB12864: { outline: [75, 52.6],  view: [60, 32.5],   dot: [0.39, 0.39], pitch: [0.43, 0.43] },
};

/** A module that is not named has the commonest size. */
export function dimensionsOf(module: string): Dimensions {
  return DIMENSIONS[module] ?? DIMENSIONS.LT1602F;
}
