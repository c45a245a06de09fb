// What the readers of font files have in common.

/** From the pen's place on the baseline, with y downwards: a letter stands on the row at -1. */
export type Dot = [x: number, y: number];

export interface SourceGlyph {
  /** How far the pen then moves. */
  advance: number;
  dots: Dot[];
}

/** A font file that has been opened. Its reader throws an InputError with the cause, and without the file's name. */
export interface FontSource {
  /** The rows that a line has above the baseline and below it, unless a glyph needs more. */
  ascent: number;
  descent: number;
  glyphOf(character: string): SourceGlyph | undefined;
}

/** setFontCustom has one byte for a width, and one for the height. */
export const MOST_DOTS = 255;

/** Both libraries print their remarks, which would end up in a command's output. Returns the undoing. */
export function muteConsole(): () => void {
  const { log, warn, error } = console;
  console.log = console.warn = console.error = () => {};
  return () => Object.assign(console, { log, warn, error });
}
