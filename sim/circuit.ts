import type { AdapterName, AdapterSpec } from "../catalogue/adapters";
import type { LineName } from "../common/line-names";
import { adapterSpec, createI2cChip } from "./adapters";
import { wireShiftRegister } from "./adapters/hc595";
import { WiredOutputs } from "./adapters/outputs";
import { Cable, joined } from "./cable";
import type { Surroundings } from "./controllers/port";
import { createDisplay, type DisplayOptions } from "./displays/create";
import { I2cBus, type I2cDevice } from "./i2c/bus";
import { BACKLIGHT, FLOATING, HIGH, lineNamed, LOW, RST, RW, type Level } from "./lines";
import { SetupError } from "./setup-error";
import { Referee } from "./violations";

/**
 * What each of a display's lines is wired to: a pin's name, a GPIO number, "gnd", "vcc" or "float". R/W is grounded
 * and RST tied high unless they are named.
 */
export type Pins = Partial<Record<LineName, string | number>>;

export interface Attachment extends DisplayOptions {
  pins?: Pins;
  /** Puts the display on an adapter at this address, instead of on pins. */
  i2cAddress?: number;
  /** Which adapter that is. The usual PCF8574 backpack, "ywrobot", by default. */
  adapter?: AdapterName | AdapterSpec;
  /** @internal The name of its bus. Without one, it answers on every bus. */
  i2cBus?: string;
  /** Puts the display on a 74HC595, whose inputs are on these pins. */
  shiftPins?: { data: string | number; clock: string | number; latch: string | number };
}

const TIES: Record<string, Level> = { GND: LOW, VCC: HIGH, FLOAT: FLOATING };
const PIN_NAME = /^([ABCH](1[0-5]|\d)|D([1-3]?\d|4[0-8]))$/;

/** A GPIO number is that of an ESP32. */
export function pinName(pin: string | number): string {
  const name = String(pin)
    .toUpperCase()
    .replace(/^(GPIO)?(?=\d)/, "D");
  if (PIN_NAME.test(name) || name in TIES) return name;
  throw new SetupError(`"${pin}" is no pin; use A0-C15 as on STM32, D0-D48 or 0-48 as on ESP32, gnd, vcc or float`);
}

/** One of the board's pins, with whatever is wired to it. */
export class Wire {
  /** What the board drives. */
  level: Level = FLOATING;
  /** What something else than a display drives, such as a button. */
  outside: Level = FLOATING;
  ends: { cable: Cable; line: number }[] = [];
  /** Each is called when `level` has changed. */
  listeners: (() => void)[] = [];
  /** Whether the level comes from a pull-up, which anything else overcomes. */
  private isWeak = false;

  drive(level: Level, isWeak = false): void {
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

  /** Only a backlight makes sense of PWM. */
  modulate(duty: number): void {
    this.drive(duty < 0.5 ? LOW : HIGH);
    for (const { cable, line } of this.ends) if (line === BACKLIGHT) cable.display.light(duty);
  }

  sense(): Level {
    const own = this.isWeak ? FLOATING : this.level;
    const levels = this.ends.map(({ cable, line }) => cable.sense(line, own));
    if (own !== FLOATING) return levels.find((level) => level !== own) ?? own;
    return joined(levels.reduce(joined, this.outside), this.level);
  }
}

/** The board's pins and the displays on them. It knows nothing of what runs on the board. */
export class Circuit {
  readonly world: Surroundings = { clock: { ns: 0 }, referee: new Referee() };
  readonly cables: Cable[] = [];
  /** The latest at an address comes first. */
  readonly i2cDevices: { bus?: string; address: number; device: I2cDevice }[] = [];
  private readonly wires = new Map<string, Wire>();

  wire(name: string): Wire {
    if (!this.wires.has(name)) this.wires.set(name, new Wire());
    return this.wires.get(name)!;
  }

  /** A way to the devices on the bus of this name. */
  i2cBus(name?: string): I2cBus {
    return new I2cBus(
      (wanted) => this.i2cDevices.find(({ bus = name, address }) => bus === name && address === wanted)?.device,
    );
  }

  /** As a processor's reset does. */
  releasePins(): void {
    for (const wire of this.wires.values()) wire.drive(FLOATING);
  }

  attach(attachment: Attachment): Cable {
    const { pins, i2cAddress, shiftPins } = attachment;
    const ends = Object.entries(pins ?? {}).map(([line, pin]) => [lineNamed(line), pinName(pin)] as const);
    const hasAdapter = (i2cAddress ?? shiftPins) !== undefined;
    const adapter = hasAdapter ? adapterSpec(attachment.adapter ?? (shiftPins ? "hc595" : "ywrobot")) : undefined;
    const wired = Object.keys({ ...adapter?.outputs, ...pins }) as LineName[];
    const missing = (["rs", "e", "d4", "d5", "d6", "d7"] as const).filter((line) => !wired.includes(line));
    if (missing.length > 0) throw new SetupError(`the pins leave out ${missing.join(", ")}`);

    const backlightActiveLow =
      attachment.backlightActiveLow ?? (pins?.backlight === undefined && adapter?.backlightActiveLow);
    const cable = new Cable(this.world.clock, createDisplay(this.world, { ...attachment, backlightActiveLow }, wired));
    if (!wired.includes("rw")) cable.preset(RW, LOW);
    if (!wired.includes("rst")) cable.preset(RST, HIGH);
    if (adapter) this.attachAdapter(cable, adapter, attachment);
    for (const [line, name] of ends) {
      cable.preset(line, TIES[name] ?? this.wire(name).level);
      if (!(name in TIES)) this.wire(name).ends.push({ cable, line });
    }
    this.cables.push(cable);
    return cable;
  }

  private attachAdapter(
    cable: Cable,
    { chip, outputs }: AdapterSpec,
    { i2cAddress, i2cBus, shiftPins, pins }: Attachment,
  ): void {
    const map = Object.fromEntries(Object.entries(outputs).filter(([line]) => !(line in (pins ?? {}))));
    const wired = new WiredOutputs(cable, this.world.clock, map, chip === "PCF8574");
    if (shiftPins) {
      const [data, clock, latch] = [shiftPins.data, shiftPins.clock, shiftPins.latch].map((pin) =>
        this.wire(pinName(pin)),
      );
      wireShiftRegister(wired, data, clock, latch);
    } else this.i2cDevices.unshift({ bus: i2cBus, address: i2cAddress!, device: createI2cChip(chip, wired) });
  }

  detach(cable: Cable): void {
    this.cables.splice(this.cables.indexOf(cable), 1);
    for (const wire of this.wires.values()) wire.ends = wire.ends.filter((end) => end.cable !== cable);
  }
}
