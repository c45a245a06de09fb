import { drivePins, sensePin, wait, writePins } from "@platform";
import { selectCodes } from "../bus/graphic";
import type { Options as CharacterOptions } from "../char/api";
import { POWER_ON_US } from "../char/instructions";
import { check } from "../check";
import { checkPins } from "../check-options";
import type { Options as GraphicOptions } from "../graphic/api";
import type { PinLike } from "../pin";
import { ask, begin, enableOf, obeys, send, type Probe } from "./probe";

export interface Diagnosis {
  ok: boolean;
  /** What is wrong, in words. */
  faults: string[];
  /** What the bus cannot reveal. */
  untested: string;
}

/** Finds the lines that are stuck or shorted. The board sees those by itself, with every other line held low. */
function findStuck(pins: PinLike[], names: string[]): string[] {
  const faults: string[] = [];
  pins.forEach((pin, line) => {
    drivePins(pins, 0);
    if (sensePin(pin) === 1) faults.push(names[line] + " is stuck high");
    else if (sensePin(pin, true) === 0) {
      const partner = pins.findIndex((other) => {
        if (other === pin) return false;
        writePins([other], 1);
        const follows = sensePin(pin, true) === 1;
        writePins([other], 0);
        return follows;
      });
      if (partner < 0) faults.push(names[line] + " is stuck low");
      else if (partner > line) faults.push(`${names[line]} and ${names[partner]} are shorted`);
    }
  });
  return faults;
}

/** Explains why a controller does not obey, when no line is stuck. */
function explain(probe: Probe, chip: number, names: string[]): string {
  const { _pins: pins, _width: width } = probe;
  const data = pins.slice(0, width);
  const swap = (a: number, b: number): void => {
    const pin = pins[a];
    pins[a] = pins[b];
    pins[b] = pin;
  };
  const findSwap = (from: number, to: number): string | undefined => {
    for (let a = from; a < to; a++) {
      for (let b = a + 1; b < to; b++) {
        swap(a, b);
        const isCure = obeys(probe, chip);
        swap(a, b);
        if (isCure) return `${names[a]} and ${names[b]} are swapped`;
      }
    }
    return undefined;
  };

  // During a read, only a line that nothing drives follows the board's own pull.
  begin(probe, chip);
  data.forEach((pin) => sensePin(pin, true));
  writePins([pins[width], pins[width + 1], enableOf(probe)], 0b110);
  const open = names.filter((_, line) => line < width && sensePin(pins[line], true) !== sensePin(pins[line], false));
  writePins([enableOf(probe), pins[width + 1]], 0);
  drivePins(data, 0);
  if (open.length > 0 && open.length < width) return open.join(", ") + " is open";

  const swapped = findSwap(0, width) ?? findSwap(width, width + 3);
  if (swapped !== undefined) return swapped;
  begin(probe, chip);
  for (let count = 0; count < 160; count++) send(probe, 1, [0x55]);
  const status = ask(probe, [], 0, 2)[1];
  if (open.length > 0 || status === 0xff) {
    return `no answer from controller ${chip + 1}: its power, E, R/W or select, which the bus cannot tell apart`;
  }
  if (probe._isGraphic && (status & 0x10) !== 0) return "RST is low";
  // With RS always high, all that was sent went into RAM. With RS always low, every read is of the status.
  return status === ask(probe, [], 1, 2)[1] && (probe._isGraphic || status === 0x55)
    ? "RS is open or stuck"
    : "it answers but does not obey: R/W is open, or several lines are wrong";
}

/** Tests RAM with a pattern and its inverse. Each controller gets its own, which shows up a select that does nothing. */
function findBadRam(probe: Probe, chips: number[]): string[] {
  const blocks = probe._isGraphic ? [0xb8, 0xb9, 0xba, 0xbb, 0xbc, 0xbd, 0xbe, 0xbf] : [0x40, 0x80, 0xc0];
  const faults: string[] = [];
  [0, 0xff].forEach((inverse) =>
    [true, false].forEach((isWriting) =>
      chips.forEach((chip) => {
        begin(probe, chip);
        blocks.forEach((block) => {
          const codes = probe._isGraphic ? [block, 0x40] : [block];
          const isCgram = block === 0x40;
          const bytes: number[] = [];
          while (bytes.length < (probe._isGraphic || isCgram ? 64 : 40)) {
            // Some controllers keep only the five bits of CGRAM that show.
            bytes.push(((bytes.length * 7 + block + chip * 85) ^ inverse) & (isCgram ? 0x1f : 0xff));
          }
          if (isWriting) {
            send(probe, 0, codes);
            return send(probe, 1, bytes);
          }
          const wrong = ask(probe, codes, 1, bytes.length).findIndex(
            (byte, at) => (isCgram ? byte & 0x1f : byte) !== bytes[at],
          );
          if (wrong < 0 || faults.length > 0) return;
          faults.push(
            `controller ${chip + 1} has bad RAM, or a bad select, ${wrong} after address 0x${block.toString(16)}`,
          );
        });
      }),
    ),
  );
  return faults;
}

/** Tests the wiring and the RAM. It takes `connect`'s options, and works where that fails. Connect again afterwards. */
export function diagnose(options: CharacterOptions | GraphicOptions): Diagnosis {
  check(options !== undefined, "diagnose", "connect's options", options);
  checkPins(options, ["rs", "e", "data", "rw", "cs", "rst"], 4, ["e", "cs", "data"]);
  const { cs, rst } = options as Partial<GraphicOptions>;
  const data = options.data!;
  check(data.length === 8 || (data.length === 4 && cs === undefined), "data", "4 or 8 pins", data);
  const enables = ([] as PinLike[]).concat(options.e!);
  const pins = data.concat([options.rs!, options.rw!], enables, cs ?? []);
  const selects = cs === undefined ? [] : selectCodes(options as GraphicOptions);
  const chips = (cs === undefined ? (enables as unknown[]) : selects).map((_, chip) => chip);
  const names = data
    .map((_, line) => "DB" + (line + 8 - data.length))
    .concat(["RS", "R/W", "E"], cs === undefined ? ["E2"] : ["CS1", "CS2", "CS3"]);
  const probe = {
    _pins: pins,
    _width: data.length,
    _isGraphic: cs !== undefined,
    _selects: selects,
    _chip: 0,
  };

  drivePins(enables.concat(pins), 0);
  drivePins([rst], 1);
  wait(POWER_ON_US);
  const failing = chips.find((chip) => !obeys(probe, chip));
  let faults = failing === undefined ? findBadRam(probe, chips) : [];
  if (failing !== undefined || faults.length > 0) {
    const stuck = findStuck(pins, names);
    drivePins(pins, 0);
    if (stuck.length > 0) faults = stuck;
    else if (failing !== undefined) faults = [explain(probe, failing, names)];
  }
  const untested =
    "contrast, backlight and glass" + (chips.length > 1 ? ", and whether the controllers are swapped" : "");
  return { ok: faults.length === 0, faults, untested };
}
