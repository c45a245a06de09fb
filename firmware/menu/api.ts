import type { Canvas } from "../canvas";
import type { Text } from "../char/api";
import type { PinLike } from "../pin";

export type Action = (this: void) => unknown;

/** A value that the menu shows. It can change a boolean, a number, and one of some `choices`; other text it only shows. */
export interface Setting<Value = any> /* eslint-disable-line @typescript-eslint/no-explicit-any */ {
  /** The menu keeps this up to date. */
  value: Value;
  min?: number;
  max?: number;
  /** 1 by default. */
  step?: number;
  /** Goes on from one end at the other. Choices do so by default. */
  wrap?: boolean;
  choices?: readonly Value[];
  format?: (this: void, value: Value) => Text;
  /** Called at each step, and when a saved value is loaded. */
  onchange?: (this: void, value: Value) => unknown;
}

/** What a menu has under the name "". The last five count only in the outermost menu. */
export interface Heading {
  title?: string;
  /** The number of the entry that is selected first. */
  selected?: number;
  /** Called in place of going back. It also puts "< Back" first in the list. */
  back?: Action;
  /** The labels in their order, which a Lua table does not keep. */
  order?: readonly string[];
  /** Draws the screen that the menu starts at and leaves for. A press or a turn opens the menu from there. */
  home?: Action;
  /** Leaves after this long without input: for `home`, or else by closing. */
  timeoutMs?: number;
  /** Keeps the values in this file, which is written once for each finished edit. */
  file?: string;
  /** Not called when another menu takes this one's place. */
  onclose?: Action;
  /** For a graphic display: the built-in font by default. */
  font?: Parameters<Canvas["setFont"]>[0];
}

/** By label: an action, a setting, a nested menu, or nothing for a plain label. */
export interface Items {
  ""?: Heading;
  [label: string]: Action | Setting | Items | Heading | undefined;
}

/** Each button joins its pin to ground, unless `activeHigh` is set. */
export interface Controls {
  up?: PinLike;
  down?: PinLike;
  select?: PinLike;
  /** Without it, each menu that can be left gets a last entry to leave it by. */
  back?: PinLike;
  /** That entry's label: "< Back" by default. */
  backLabel?: string;
  /** A rotary encoder's two pins. Swap them if it turns the wrong way. */
  encoder?: PinLike[];
  /** How many edges the encoder makes from one click to the next: 4 by default, or 2. */
  edgesPerClick?: number;
  activeHigh?: boolean;
}

export interface Menu {
  /** Moves down the list by this many entries, or up if negative. While a value is edited, it adds this many steps. */
  move(steps: number): void;
  /** Runs an action, opens a menu, turns a boolean over, or begins or finishes an edit. */
  select(): void;
  /** Undoes the edit, or else leaves the menu that is shown. */
  back(): void;
  /** Draws the menu again, or the home screen while that is shown. */
  redraw(): void;
  /** Finishes any edit, and lets go of the pins and timers. The screen stays as it is. */
  close(): void;
}
