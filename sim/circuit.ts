import type { AdapterName, AdapterSpec } from "../catalogue/adapters";
import type { LineName } from "../common/line-names";
import { adapterSpec, createI2cChip } from "./adapters";
import { wireShiftRegister } from "./adapters/hc595";
import { WiredOutputs } from "./adapters/outputs";
import { Cable } from "./cable";
import type { Surroundings } from "./controllers/port";
import { createDisplay, type DisplayOptions } from "./displays/create";
import { I2cBus, type I2cDevice } from "./i2c/bus";
import { Inputs } from "./inputs";
import { FLOATING, HIGH, lineNamed, LOW, RST, RW } from "./lines";
import { SerialLine } from "./parts/serial-line";
import { Thermometers } from "./parts/thermometers";
import { SetupError } from "./setup-error";
import { Referee } from "./violations";
import { pinName, TIES, Wire } from "./wire";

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

/** The board's pins, and the displays and other parts on them. It knows nothing of what runs on the board. */
export class Circuit {
  readonly world: Surroundings = { clock: { ns: 0 }, referee: new Referee() };
  readonly cables: Cable[] = [];
  /** The latest at an address comes first. */
  readonly i2cDevices: { bus?: string; address: number; device: I2cDevice }[] = [];
  readonly inputs = new Inputs(this.world.clock);
  readonly thermometers = new Thermometers(this.world.clock);
  readonly wires = new Map<string, Wire>();
  readonly serialLines = new Map<string, SerialLine>();

  wire(name: string): Wire {
    if (!this.wires.has(name)) this.wires.set(name, new Wire());
    return this.wires.get(name)!;
  }

  serialLine(port: string): SerialLine {
    if (!this.serialLines.has(port)) this.serialLines.set(port, new SerialLine(port, this.inputs));
    return this.serialLines.get(port)!;
  }

  /** A way to the devices on the bus of this name. */
  i2cBus(name?: string): I2cBus {
    return new I2cBus(
      (wanted) => this.i2cDevices.find(({ bus = name, address }) => bus === name && address === wanted)?.device,
    );
  }

  /** Brings every display up to the clock. Call this before reading the violations. */
  settle(): void {
    for (const { display } of this.cables) display.settle();
  }

  /** As a processor's reset does. */
  releasePins(): void {
    for (const wire of this.wires.values()) {
      wire.drive(FLOATING);
      wire.pull = FLOATING;
    }
    for (const line of this.serialLines.values()) line.port = undefined;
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
