import { joined, type Cable } from "./cable";
import { BACKLIGHT, FLOATING, HIGH, LOW, type Level } from "./lines";
import { SetupError } from "./setup-error";

/** What a display's line can be wired to in place of a pin. */
export const TIES: Record<string, Level> = { GND: LOW, VCC: HIGH, FLOAT: FLOATING };
const PIN_NAME = /^([ABCH](1[0-5]|\d)|D([1-3]?\d|4[0-8]))$/;
/** The Nucleo's own button and lamp. */
export const PIN_ALIASES: Record<string, string> = { BTN: "C13", BTN1: "C13", LED: "A5", LED1: "A5" };

/** A GPIO number is that of an ESP32. */
export function pinName(pin: string | number): string {
  const name = String(pin)
    .toUpperCase()
    .replace(/^(GPIO)?(?=\d)/, "D");
  if (PIN_NAME.test(name) || name in TIES) return name;
  if (name in PIN_ALIASES) return PIN_ALIASES[name];
  throw new SetupError(`"${pin}" is no pin; use A0-C15 as on STM32, D0-D48 or 0-48 as on ESP32, gnd, vcc or float`);
}

/** The name of a pin that the board has, which a tie is not. */
export function boardPinName(pin: string | number): string {
  const name = pinName(pin);
  if (name in TIES) throw new SetupError(`"${pin}" is not one of the board's pins`);
  return name;
}

/** What a program has done with a pin. */
export type Use = "read" | "watch" | "analog" | "write" | "one-wire";

/** What a watch shows of how a pin is meant to be used. */
export interface Watcher {
  /** As `setWatch` returned it. */
  id: number;
  callback: unknown;
  /** Whether it repeats, with no more debouncing than an encoder could bear. */
  isQuick: boolean;
  wantsBothEdges: boolean;
  /** Whether the callback asks which pin changed. */
  asksForPin: boolean;
  data: Wire | undefined;
  /** The pins that the callback's own text reads, with `undefined` for one that it does not name outright. */
  reads: (Wire | undefined)[];
}

/** One of the board's pins, with whatever is wired to it. */
export class Wire {
  /** What the board drives. */
  level: Level = FLOATING;
  /** The board's own resistor, which decides a reading when nothing drives the pin. */
  pull: Level = FLOATING;
  /** What something else than a display drives, such as a button. */
  outside: Level = FLOATING;
  /** The same as a fraction of the supply. */
  applied: number | undefined;
  ends: { cable: Cable; line: number }[] = [];
  /** Each is called when `level` has changed. */
  listeners: (() => void)[] = [];
  readonly uses = new Set<Use>();
  /** The program's last watch on this pin. */
  watcher: Watcher | undefined;
  /** Whether the level comes from a pull-up, which anything else overcomes. */
  private isWeak = false;
  /** The mean of PWM, or a DAC's voltage, for which `level` is only the nearer level. */
  private fraction: number | undefined;

  /** What the board drives, from 0 to 1. */
  get driven(): number | undefined {
    return this.fraction ?? (this.level === FLOATING ? undefined : this.level);
  }

  /** What an ADC finds, from 0 to 1. */
  get voltage(): number {
    return this.driven ?? this.applied ?? Number(this.pull === HIGH);
  }

  drive(level: Level, isWeak = false): void {
    this.fraction = undefined;
    if (isWeak !== this.isWeak) {
      this.isWeak = isWeak;
      for (const { cable, line } of this.ends) cable.display.setWeak(line, isWeak);
    }
    if (level === this.level) return;
    this.level = level;
    const { ends } = this;
    for (let index = 0; index < ends.length; index++) ends[index].cable.drive(ends[index].line, level);
    for (let index = 0; index < this.listeners.length; index++) this.listeners[index]();
  }

  pullUp(): void {
    this.drive(HIGH, true);
  }

  /** A steady voltage, which a transistor or a logic input takes as on or off. */
  driveFraction(fraction: number): void {
    this.drive(fraction < 0.5 ? LOW : HIGH);
    this.fraction = fraction;
  }

  /** Only a backlight makes sense of PWM. */
  modulate(duty: number): void {
    this.driveFraction(duty);
    for (const { cable, line } of this.ends) if (line === BACKLIGHT) cable.display.light(duty);
  }

  /** Drives the pin from outside, or lets go of it. */
  apply(fraction: number | undefined): void {
    this.applied = fraction;
    this.outside = fraction === undefined ? FLOATING : fraction < 0.5 ? LOW : HIGH;
  }

  sense(): Level {
    const own = this.isWeak ? FLOATING : this.level;
    const levels = this.ends.map(({ cable, line }) => cable.sense(line, own));
    if (own !== FLOATING) return levels.find((level) => level !== own) ?? own;
    return joined(levels.reduce(joined, this.outside), this.level);
  }
}
