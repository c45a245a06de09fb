import { setBacklight } from "@platform";
import type { Bus } from "./bus/adapter";
import { check, checkLevel } from "./check";
import type { PinLike } from "./pin";

export interface BacklightOptions {
  /** A pin that switches the backlight's transistor. */
  backlight?: PinLike;
  /** Whether a low level lights it. */
  backlightActiveLow?: boolean;
  /** How it starts: on by default, or `false` for dark, or from 0 to 1. */
  backlightLevel?: boolean | number;
}

type Options = BacklightOptions & { bus?: Bus };

export function light(options: Options, level: boolean | number): void {
  const { backlight, bus, backlightActiveLow } = options;
  const value = checkLevel("level", level);
  if (backlight !== undefined) setBacklight(backlight, value, backlightActiveLow === true);
  else if (bus !== undefined && bus.light !== undefined) bus.light(value, backlightActiveLow);
  else check(false, "backlight", "a pin", backlight);
}

/** It comes before all else in `connect`, so that a display that must start dark never flashes. */
export function startLight(options: Options): void {
  const level = checkLevel("backlightLevel", options.backlightLevel ?? true);
  if ((options.backlight ?? (options.bus ?? ({} as Bus)).light) !== undefined) light(options, level);
}
