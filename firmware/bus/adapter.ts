/** Another way to a character display than the board's own pins: what `connect` takes as its `bus`. */
export interface Bus {
  /**
   * Sets the hardware up, or throws if it is not there. `connect` calls it before anything is sent, and so does each
   * recovery. From then on, bytes must reach the display at least `gapUs` microseconds apart.
   */
  open?(this: void, gapUs: number): void;
  /** Sends up to 80 bytes: data, or else instructions. */
  send(this: void, bytes: string, isData: boolean): void;
  /** Sends only an instruction's high nibble. A bus has this if, and only if, it uses four data lines. */
  strobe?(this: void, code: number): void;
  /** Sets the backlight, from 0 to 1. The first call comes before `open`. */
  light?(this: void, level: number, isActiveLow?: boolean): void;
  /** The same for each bus that leads to one display, so that a second `connect` stops the first one's timers. */
  readonly name?: string;
  /** The display's ROM, unless `connect` is given one. */
  readonly rom?: string;
}
