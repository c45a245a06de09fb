// Settles which pin each line goes to, and refuses a list that cannot be wired at all.
import type { Part } from "../catalogue/part";
import { InputError } from "../common/input-error";
import { type LineName, DATA, HIGH_DATA, LOW_DATA } from "../common/line-names";
import type { Assignment, Board } from "./boards/board";
import { isGraphic } from "./version";

export interface Plan {
  part: Part;
  board: Board;
  pins: Assignment;
}

const TIES = ["GND", "VCC", "FLOAT"];

/** The lines that can do without a pin, and what each is then tied to. */
function optionalLines(part: Part): Assignment {
  const own = isGraphic(part) ? { rst: "VCC" } : Object.fromEntries(LOW_DATA.map((line) => [line, "FLOAT"]));
  return { rw: "GND", backlight: "VCC", ...own };
}

function neededLines(part: Part, hasLowData: boolean): LineName[] {
  if (isGraphic(part)) return ["rs", "e", "cs1", "cs2", ...DATA];
  return ["rs", "e", ...(hasLowData ? DATA : HIGH_DATA)];
}

function readPins(part: Part, board: Board, given: Record<string, string>): Assignment {
  const optional = optionalLines(part);
  const lines = [...new Set([...neededLines(part, true), ...Object.keys(optional)])];
  const pins: Assignment = {};
  for (const [line, text] of Object.entries(given) as [LineName, string][]) {
    if (!lines.includes(line))
      throw new InputError(`${part.module} has no line "${line}"; its lines are ${lines.join(", ")}`);
    const pin = board.respell(text.toUpperCase());
    const tie = optional[line];
    if (pin === tie) continue;
    if (TIES.includes(pin))
      throw new InputError(`${line} cannot be ${text}; give it a pin${tie ? ` or ${tie.toLowerCase()}` : ""}`);
    if (!board.pins.includes(pin)) throw new InputError(`the ${board.name} has no pin "${text}". ${board.naming}`);
    const [rival] = Object.entries(pins).find(([, taken]) => taken === pin) ?? [];
    if (rival) throw new InputError(`${rival} and ${line} are both on ${pin}; give each its own pin`);
    pins[line] = pin;
  }
  const hasLowData = LOW_DATA.some((line) => line in pins);
  const missing = neededLines(part, hasLowData).filter((line) => !(line in pins));
  if (missing.length === 0) return pins;
  const hint = hasLowData && !isGraphic(part) ? "; the data lines are d4-d7, or all of d0-d7" : "";
  throw new InputError(`the pins leave out ${missing.join(", ")}${hint}`);
}

export function planWiring(part: Part, board: Board, given?: Record<string, string>): Plan {
  if (given) return { part, board, pins: readPins(part, board, given) };
  const pins = isGraphic(part) ? board.graphic : board.character;
  if (pins) return { part, board, pins };
  const free = board.pins.filter((pin) => !(pin in board.hazards));
  throw new InputError(
    `${part.module} needs ${neededLines(part, true).length} pins, and the ${board.name} has only ${free.length} free: ` +
      `${free.join(", ")}. Use a larger board, or give --pins to see what each further pin would cost`,
  );
}

export function wiredLines({ pins }: Plan): [LineName, string][] {
  return Object.entries(pins) as [LineName, string][];
}
