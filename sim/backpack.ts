import type { LineName } from "../common/line-names";
import type { Cable } from "./cable";
import { DATA_LINES, E, FLOATING, HIGH, lineNamed, LOW, RW } from "./lines";

/** A PCF8574, wired to the display as on the common backpacks. */
export class Backpack {
  /** From P0 to P7. */
  static readonly LINES: LineName[] = ["rs", "rw", "e", "backlight", "d4", "d5", "d6", "d7"];
  private static readonly PORT = Backpack.LINES.map(lineNamed);

  private latch = 0xff;

  /** The port starts high, so the display sees a read begin. */
  constructor(private readonly cable: Cable) {
    for (const line of Backpack.PORT) if (line !== E) cable.preset(line, line < DATA_LINES ? FLOATING : HIGH);
    cable.preset(E, HIGH);
  }

  /** All outputs change together. E goes last, so that a change beside an edge of E counts as too late. */
  write(byte: number): void {
    this.latch = byte;
    const isHigh = (line: number): boolean => ((byte >> Backpack.PORT.indexOf(line)) & 1) === 1;
    for (const line of Backpack.PORT) {
      // A high output is only a weak pull-up, which the display may pull down.
      const high = line < DATA_LINES && isHigh(RW) ? FLOATING : HIGH;
      if (line !== E) this.cable.drive(line, isHigh(line) ? high : LOW);
    }
    this.cable.drive(E, isHigh(E) ? HIGH : LOW);
  }

  read(): number {
    const isPulledDown = (line: number): boolean => line < DATA_LINES && this.cable.sense(line, FLOATING) === LOW;
    return Backpack.PORT.reduce((byte, line, bit) => (isPulledDown(line) ? byte & ~(1 << bit) : byte), this.latch);
  }
}
