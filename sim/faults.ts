import type { LineName } from "../common/line-names";
import type { Cable } from "./cable";
import { checkOscillator } from "./displays/create";
import { E, HIGH, lineNamed, LOW, RST } from "./lines";
import { SetupError } from "./setup-error";

const RESET_GLITCH_NS = 2000;

/** What can go wrong around a display. A damaged line stays so until `mend`. */
export class Faults {
  /** @internal */
  constructor(
    private readonly cable: () => Cable,
    /** Restarts the board, and leaves the display as it is. The pins float, and the program boots again. */
    readonly resetProcessor: () => void,
  ) {}

  /** One more pulse on E, as from a relay. */
  strayPulse(line: "e" | "e2" = "e"): void {
    this.cable().glitch(line === "e" ? E : lineNamed(line));
  }

  /** A short low on a graphic module's RST. */
  resetGlitch(): void {
    this.cable().glitch(RST, RESET_GLITCH_NS);
  }

  /** Inverts a line for the next strobe. */
  flipBit(line: LineName): void {
    this.cable().flipOnce(lineNamed(line));
  }

  stick(line: LineName, level: 0 | 1): void {
    if (level !== LOW && level !== HIGH) throw new SetupError(`a line sticks at 0 or 1, not ${level}`);
    this.cable().stick(lineNamed(line), level);
  }

  open(line: LineName): void {
    this.cable().open(lineNamed(line));
  }

  /** Where the two differ, low wins. */
  short(a: LineName, b: LineName): void {
    this.cable().short(lineNamed(a), lineNamed(b));
  }

  swap(a: LineName, b: LineName): void {
    this.cable().swap(lineNamed(a), lineNamed(b));
  }

  mend(): void {
    this.cable().mend();
  }

  /** The display loses its power, and has it back at once. */
  brownOut(): void {
    this.cable().display.powerCycle();
  }

  setOscillator(kHz: number): void {
    this.cable().display.setOscillator(checkOscillator(kHz));
  }

  /** Calls `inject` once the board has changed the display's lines this many more times. */
  afterEdges(count: number, inject: () => void): void {
    if (!(count >= 1)) throw new SetupError(`a fault can follow 1 edge or more, not ${count}`);
    const cable = this.cable();
    let left = count;
    cable.onEdge = () => {
      if (--left > 0) return;
      cable.onEdge = undefined;
      inject();
    };
  }
}
