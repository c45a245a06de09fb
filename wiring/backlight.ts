// How to feed each kind of backlight.
import { moduleOf } from "../catalogue";
import type { Part } from "../catalogue/part";
import { USB_VOLTS, volts } from "./version";

interface Feed {
  advice: string;
  /** Undefined when the backlight is not to be wired to the board. */
  led?: { milliamps: number; ohms?: number };
}

const E12 = [1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2];
const STOCK_OHMS = [1, 10, 100].flatMap((decade) => E12.map((step) => Number((step * decade).toFixed(1))));
const STOCK_WATTS = [0.25, 0.5, 1];
/** A resistor should run at half its rating at most. */
const POWER_MARGIN = 2;

function throughResistor(forwardVolts: number, milliamps: number, remark?: string): Feed {
  const drop = USB_VOLTS - forwardVolts;
  const ohms = STOCK_OHMS.find((value) => value >= (1000 * drop) / milliamps)!;
  const watts = STOCK_WATTS.find((value) => value >= (POWER_MARGIN * drop * drop) / ohms);
  const advice =
    `The LED takes ${milliamps} mA at ${volts(forwardVolts)}, so from 5 V it needs a resistor: ` +
    `${ohms} Ω, ${watts} W.`;
  return { advice: remark ? `${remark} ${advice}` : advice, led: { milliamps, ohms } };
}

export function feedOf(part: Part): Feed {
  const rating = part.backlight?.type === "none" ? undefined : moduleOf(part).rateBacklight?.(part.backlight);
  if (!rating) return { advice: "There is none." };
  const { led, remark = "" } = rating;
  return led?.forwardVolts ? throughResistor(led.forwardVolts, led.milliamps, remark) : { advice: remark, led };
}
