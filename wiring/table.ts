// The pin-by-pin table.
import { moduleOf } from "../catalogue";
import type { Terminal } from "../catalogue/module";
import { printedName } from "../common/line-names";
import { feedOf } from "./backlight";
import type { Plan } from "./plan";
import { pinoutOf } from "./version";

const OPEN = "leave open";

export function needsOwnSupply({ part, board }: Plan): boolean {
  return board.voltsOnUsb !== undefined && board.voltsOnUsb < moduleOf(part).supply.min;
}

function describe(terminal: Terminal, plan: Plan): [name: string, goesTo: string] {
  const { part, board, pins } = plan;
  const { led } = feedOf(part);
  const fiveVolts = needsOwnSupply(plan) ? "a separate 5 V supply" : board.fiveVoltPin;
  const unlit = part.backlight?.type === "none" ? OPEN : `${OPEN}; see Backlight`;
  switch (terminal) {
    case "vss":
      return ["VSS", "GND"];
    case "vdd":
      return ["VDD", part.isThreeVolt ? "3.3V" : fiveVolts];
    case "v0":
      return ["V0", "the contrast trimmer's wiper"];
    case "vee":
      return ["VEE", "one end of the trimmer; negative, so never to the board"];
    case "nc":
      return ["NC", OPEN];
    case "a":
      return ["A", led ? fiveVolts + (led.ohms ? `, through ${led.ohms} Ω` : "") : unlit];
    case "k":
      return ["K", led ? (pins.backlight ? `a transistor that ${pins.backlight} switches to GND` : "GND") : unlit];
    default: {
      const tie = terminal === "rw" ? "GND" : terminal === "rst" ? "VDD" : OPEN;
      return [printedName(terminal), pins[terminal] ?? tie];
    }
  }
}

export function pinTable(plan: Plan): string {
  const row = (number: string, name: string, goesTo: string): string =>
    `${number.padStart(3)}  ${name.padEnd(4)}  ${goesTo}`;
  const rows = pinoutOf(plan.part).map((terminal, index) => row(`${index + 1}`, ...describe(terminal, plan)));
  return [row("Pin", "Name", "Goes to"), ...rows].join("\n");
}
