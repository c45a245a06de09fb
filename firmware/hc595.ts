import { drivePins, shiftWriter } from "@platform";
import { expander, type Expander, type PinMap } from "nematic/expander";
import { check } from "./check";
import { warnOfUnknown } from "./check-names";
import { checkPins } from "./check-options";
import type { PinLike } from "./pin";

/** The board's pins that lead to SER, SRCLK and RCLK. Any three will do. */
export interface ShiftPins {
  data: PinLike;
  clock: PinLike;
  latch: PinLike;
}

export interface ShiftRegister extends Expander {
  readonly chip: string;
  readonly inputs: ShiftPins;
}

/**
 * A 74HC595, for the `bus` option of nematic/char. Its outputs QA to QH count as 0 to 7. By default they are wired as
 * on Adafruit's backpack.
 */
export function hc595(inputs: ShiftPins, pins?: PinMap): ShiftRegister {
  check(inputs !== undefined, "hc595", "its data, clock and latch pins", inputs);
  warnOfUnknown(inputs, "data clock latch");
  checkPins(inputs, ["data", "clock", "latch"], 3, []);
  const { data, clock, latch } = inputs;
  let write: (this: void, states: string) => void;
  let pacedFor: number | undefined;
  const bus = expander(pins ?? { rs: 1, e: 2, data: [6, 5, 4, 3], backlight: 7 }, {
    name: `latch ${latch}`,
    write: (states) => write(states),
    open: (rest, _, gapUs) => {
      drivePins([latch, clock, data], 0);
      if (pacedFor !== gapUs) write = shiftWriter(data, clock, latch, gapUs / 2);
      pacedFor = gapUs;
      write(rest);
      return gapUs / 2;
    },
  });
  return Object.assign(bus, { chip: "74HC595", inputs });
}
