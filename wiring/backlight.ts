// How to feed each kind of backlight.
import { USB_VOLTS, volts } from "./datasheets";
import type { Part } from "./part";

export interface Feed {
  advice: string;
  /** Undefined when the backlight is not to be wired to the board. */
  led?: { milliamps: number; ohms?: number };
}

const E12 = [1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2];
const STOCK_OHMS = [1, 10, 100].flatMap((decade) => E12.map((step) => Number((step * decade).toFixed(1))));
const STOCK_WATTS = [0.25, 0.5, 1];
/** A resistor should run at half its rating at most. */
const POWER_MARGIN = 2;

function throughResistor(forwardVolts: number, milliamps: number, preface = ""): Feed {
  const drop = USB_VOLTS - forwardVolts;
  const ohms = STOCK_OHMS.find((value) => value >= (1000 * drop) / milliamps)!;
  const watts = STOCK_WATTS.find((value) => value >= (POWER_MARGIN * drop * drop) / ohms);
  const advice =
    `${preface}The LED takes ${milliamps} mA at ${volts(forwardVolts)}, so from 5 V it needs a resistor: ` +
    `${ohms} Ω, ${watts} W.`;
  return { advice, led: { milliamps, ohms } };
}

function kse({ backlight }: Part, milliamps: number, ratedColours: string[]): Feed {
  const isRated = ratedColours.includes(backlight?.colour ?? "");
  const gap = ` The datasheet rates only ${ratedColours.join(" and ")}; with another colour, measure the current.`;
  return {
    advice: `It takes ${milliamps} mA at 4.8-5.2 V, with no resistor.${isRated ? "" : gap}`,
    led: { milliamps },
  };
}

function bolymin({ backlight }: Part): Feed {
  if (!backlight)
    return {
      advice:
        "Leave it open until you know which it is; the full part number tells. An LED array takes 280 mA and an " +
        "edge LED 20 mA, each through a resistor, and an EL panel needs an inverter.",
    };
  const { type, colour } = backlight;
  if (type === "LED array") return throughResistor(colour === "red" ? 3.9 : 4.2, 280);
  if (type === "EL") return { advice: "It needs an inverter for 110 V AC at 400 Hz. Never wire it to the board." };
  if (type === "CCFL") return { advice: "It needs an inverter, for which the datasheet has no figures." };
  if (colour !== "yellow-green") return throughResistor(3.2, 20);
  return { advice: "The datasheet has no figures for this LED. Ask the seller for its current, and use a resistor." };
}

export function feedOf(part: Part): Feed {
  if (part.backlight?.type === "none") return { advice: "There is none." };
  if (part.module === "KSECB1602") return kse(part, 15, ["yellow-green", "white"]);
  if (part.module === "KSEGB12864") return kse(part, 45, ["white"]);
  if (part.module === "BC1602E") return bolymin(part);
  const preface = "The pin table says 5 V, but the datasheet does not say that the module has a resistor. ";
  return throughResistor(3.2, 30, preface);
}
