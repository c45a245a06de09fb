import type { BacklightOptions } from "../backlight";
import type { GraphicWiring } from "../bus/graphic";
import type { GraphicModule } from "../modules";
import type { PinLike } from "../pin";
import type { Canvas } from "../canvas";

export interface Options extends GraphicWiring, BacklightOptions {
  /** Without it, tie RST high. */
  rst?: PinLike;
  /** How long RST must stay low, for a module that wants more than the datasheet's microsecond. */
  resetMs?: number;
  /** When given, `cs` must suit its width. */
  module?: GraphicModule;
  /** The slowest that the controllers' clock may run. 190 by default. */
  clockKHz?: number;
  /** Repeats `recover` this many milliseconds apart. */
  recoverEvery?: number;
  /** Makes `recover` read the display's memory, and rewrite it only if it differs. Needs `rw`. */
  verify?: boolean;
}

export interface GraphicDisplay extends Canvas {
  /** Sends what changed since the last flip. With `all`, sends everything. */
  flip(all?: boolean): void;
  /** Turns the picture on or off. The display keeps it. */
  setDisplay(on: boolean): void;
  /** Scrolls in hardware: this line of the picture goes to the top of the screen. */
  setStartLine(line: number): void;
  /** On, off, or from 0 to 1. */
  backlight(level: boolean | number): void;
  /** One controller's status, the first by default. Needs `rw`. */
  status(controller?: number): { busy: boolean; on: boolean; reset: boolean };
  /** Reads columns of eight dots from the display's own memory, with bit 0 on top. Needs `rw`. */
  read(x: number, page: number, count?: number): number[];
  /** Brings a scrambled display back to the last flip. With `reset`, pulses RST first, which blanks it briefly. */
  recover(reset?: boolean): void;
  /** Stops the display's timer. The picture stays. */
  close(): void;
}
