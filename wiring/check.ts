// Finds what could harm the board or the module, or stop either from working.
import { moduleOf } from "../catalogue";
import { printedName, type LineName, DATA } from "../common/line-names";
import { feedOf } from "./backlight";
import { wiredLines, type Plan } from "./plan";
import { BOARD_VOLTS, isGraphic, supplyVolts, volts } from "./version";

const PULLED_UP: LineName[] = ["rs", "rw", ...DATA];

/** The pins that are safe and unused, the best first. */
function sparePins({ board, pins }: Plan): string[] {
  const free = [...Object.values(board.graphic ?? board.character), ...board.pins].filter(
    (pin) => !(pin in board.hazards) && !Object.values(pins).includes(pin),
  );
  return [...new Set([...free.filter((pin) => !(pin in board.remarks)), ...free])];
}

/** Why a line should not be on this pin, if it should not. It completes "The pin ...". */
function hazardOf({ board }: Plan, line: LineName, pin: string): string | undefined {
  const cannotDim = line === "backlight" && board.dacOnly?.includes(pin);
  return cannotDim ? "has a DAC that Espruino uses in place of PWM, so it can switch but not dim" : board.hazards[pin];
}

function pinWarnings(plan: Plan): string[] {
  const { part, board } = plan;
  const spares = sparePins(plan);
  return wiredLines(plan)
    .filter(([line, pin]) => hazardOf(plan, line, pin))
    .map(([line, pin]) => {
      const index = spares.findIndex((spare) => !hazardOf(plan, line, spare));
      const spare = index < 0 ? "another pin, by freeing one" : spares.splice(index, 1)[0];
      const label = printedName(line);
      const isPulled = board.strapping.includes(pin) && !isGraphic(part) && PULLED_UP.includes(line);
      const pull = isPulled ? ` The module pulls ${label} high.` : "";
      return `${label} is on ${pin}, which ${hazardOf(plan, line, pin)}.${pull} Move ${label} to ${spare}.`;
    });
}

function readWarnings({ part, board, pins }: Plan): string[] {
  if (!pins.rw || supplyVolts(part) <= BOARD_VOLTS) return [];
  const exposed = DATA.flatMap((line) => pins[line] ?? []).filter((pin) => !board.fiveVoltTolerant.includes(pin));
  if (exposed.length === 0) return [];
  return [
    `A read puts 5 V on ${exposed.join(", ")}, which cannot take it. Tie R/W to GND and leave rw out, or put a ` +
      "two-way level shifter in the data lines.",
  ];
}

function levelWarnings({ part, pins }: Plan): string[] {
  const figures = moduleOf(part).inputHigh(supplyVolts(part));
  if (figures.every((figure) => figure <= BOARD_VOLTS)) return [];
  const shifter = pins.rw ? "a two-way level shifter" : "74HCT245 buffers powered from 5 V";
  const problem =
    figures.length > 1
      ? `The datasheet gives two input highs, ${figures.map(volts).join(" and ")}, and the board's 3.3 V reaches only ` +
        "the first. If the display is unreliable, pass"
      : `The module's input high is ${volts(figures[0])}, which the board's 3.3 V does not reach. Pass`;
  return [`${problem} every signal through ${shifter}.`];
}

function backlightWarnings({ part, pins }: Plan): string[] {
  if (!pins.backlight) return [];
  const { led, advice } = feedOf(part);
  if (!led) return [`${pins.backlight} cannot drive this backlight, so leave backlight out. ${advice}`];
  return [
    `${pins.backlight} cannot feed the backlight's ${led.milliamps} mA from 5 V itself. Use a transistor: a ` +
      `logic-level N-channel MOSFET, with its gate on ${pins.backlight}, its drain on K and its source on GND.` +
      (led.ohms ? ` Keep the ${led.ohms} Ω resistor.` : ""),
  ];
}

/** Each warning says what to do. */
export function checkWiring(plan: Plan): string[] {
  return [pinWarnings, readWarnings, levelWarnings, backlightWarnings].flatMap((check) => check(plan));
}
