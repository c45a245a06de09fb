// A capture may begin at any moment. These keep track of what it has shown of a display, and what is only assumed.
import { COLUMNS, LINES, type Ks0108 } from "../controllers/ks0108";
import type { Transfer } from "../controllers/port";
import { CGRAM_CODES, type CharacterDisplay } from "../displays/character-display";
import type { GraphicDisplay } from "../displays/graphic-display";
import type { BusState } from "./bus-state";

export interface Knowledge {
  /** Call it before the controller acts on the byte. */
  learn(transfer: Transfer): void;
  /** Shaped like the screen's rows, with `?` where the capture does not tell what shows, and else `.`. */
  mask(): string[];
  assumptions(): string[];
}

const GLYPH_BYTES = 8;
/** Longer ago than any rule looks. */
export const LONG_AGO_NS = -1e12;
const GUESSED_PLACE = "Data came before any address was set, and is shown from address 0.";

function describeBus({ isEightBit, isMidByte }: BusState): string {
  if (isEightBit) return "in 8-bit mode";
  return isMidByte ? "in 4-bit mode, in the middle of a byte, which is left out" : "in 4-bit mode, between two bytes";
}

export class CharacterKnowledge implements Knowledge {
  private readonly known;
  private readonly assumed = new Set<string>();

  /** Puts the controllers into the state that is assumed. */
  constructor(
    private readonly display: CharacterDisplay,
    states: BusState[],
  ) {
    const { rows, split } = display.geometry;
    this.known = display.controllers.map((controller, index) => {
      const { isEightBit, isCold } = states[index];
      controller.powerOn(LONG_AGO_NS);
      controller.cgram.fill(0);
      controller.DL = isEightBit;
      controller.D = !isCold;
      controller.N = !isCold && (rows > 1 || split);
      const name = display.controllers.length > 1 ? `Controller ${index + 1}` : "The controller";
      this.assumed.add(`${name} began ${describeBus(states[index])}.`);
      const [ddram, cgram] = [controller.ddram, controller.cgram].map(({ length }) => new Uint8Array(length));
      return { ddram, cgram, lines: false, control: false, entry: false, shift: false, address: false };
    });
  }

  learn({ controller: index, isData, isRead, isLost, value }: Transfer): void {
    const [known, controller] = [this.known[index], this.display.controllers[index]];
    if (isLost || isRead || (!isData && value === 0)) return;
    if (isData) {
      if (!known.address) this.assumed.add(GUESSED_PLACE);
      if (!known.entry) this.assumed.add("Data came before any entry mode was set, and is taken to run left to right.");
      const place = controller.isInCgram ? controller.AC : controller.ddramIndex(controller.AC);
      if (place !== undefined) (controller.isInCgram ? known.cgram : known.ddram)[place] = Number(known.address);
    } else if (value >= 0x40) known.address = true;
    else if (value >= 0x20) known.lines = true;
    else if (value >> 3 === 1) known.control = true;
    else if (value >> 2 === 1) known.entry = true;
    else if (value < 0x04) {
      known.address = known.shift = true;
      if (value !== 0x01) return;
      known.ddram.fill(1);
      known.entry = true;
      // Whatever was guessed before has been wiped.
      for (const text of this.known.length > 1 ? [] : this.assumed)
        if (text.startsWith("Data")) this.assumed.delete(text);
    }
  }

  mask(): string[] {
    const cells = this.display.mapCells((controller, index) => {
      const known = this.known[this.display.controllers.indexOf(controller)];
      if (index === undefined) return known.control;
      const code = controller.ddram[index];
      const start = (code & (controller.isTall ? 0b110 : 0b111)) * GLYPH_BYTES;
      // Many drivers leave out the last row, which is the cursor's.
      const hasDots = code >= CGRAM_CODES || known.cgram.subarray(start, start + GLYPH_BYTES - 1).every(Boolean);
      return known.ddram[index] === 1 && hasDots;
    });
    return cells.map((row) => row.map((isKnown) => (isKnown ? "." : "?")).join(""));
  }

  assumptions(): string[] {
    const open = this.display.controllers.flatMap(({ N, D }, index) => {
      const { lines, control, shift } = this.known[index];
      return [
        ...(lines ? [] : [`No function set was seen: ${N ? "two-line" : "one-line"} mode is assumed.`]),
        ...(control
          ? []
          : [`No display control was seen: the display is taken as ${D ? "on, with no cursor" : "off"}.`]),
        ...(shift ? [] : ["No clear or return home was seen: the display is taken to have begun unshifted."]),
      ];
    });
    return [...new Set([...this.assumed, ...open])];
  }
}

export class GraphicKnowledge implements Knowledge {
  private readonly known;
  private hasGuessedPlace = false;

  /** Puts the controllers into the state that is assumed. */
  constructor(private readonly display: GraphicDisplay) {
    this.known = display.controllers.map((controller) => {
      controller.ram.fill(0);
      controller.isOn = true;
      return { ram: new Uint8Array(controller.ram.length), X: false, Y: false, Z: false, control: false };
    });
  }

  learn({ controller: index, isData, isRead, isLost, value }: Transfer): void {
    const [known, { X, Y }] = [this.known[index], this.display.controllers[index]];
    if (isLost || isRead) return;
    if (isData) {
      known.ram[X * COLUMNS + Y] = Number(known.X && known.Y);
      this.hasGuessedPlace ||= !(known.X && known.Y);
    } else if (value >> 6 === 0b01) known.Y = true;
    else if (value >> 6 === 0b11) known.Z = true;
    else if (value >> 3 === 0b10111) known.X = true;
    else if (value >> 1 === 0b0011111) known.control = true;
  }

  mask(): string[] {
    const row = ({ isOn, Z }: Ks0108, index: number, y: number): string => {
      const start = (((y + Z) % LINES) >> 3) * COLUMNS;
      const bytes = this.known[index].ram.subarray(start, start + COLUMNS);
      return Array.from(bytes, (isKnown) => (isKnown || !isOn ? "." : "?")).join("");
    };
    const { controllers } = this.display;
    return Array.from({ length: LINES }, (_, y) => controllers.map((one, index) => row(one, index, y)).join(""));
  }

  assumptions(): string[] {
    const isOpen = (fact: "Z" | "control"): boolean =>
      this.known.some((known, index) => !known[fact] && this.display.controllers[index].isOn);
    return [
      ...(this.hasGuessedPlace ? [GUESSED_PLACE] : []),
      ...(isOpen("control") ? ["No display on or off was seen: the display is taken as on."] : []),
      ...(isOpen("Z") ? ["No start line was seen: it is taken as 0."] : []),
    ];
  }
}
