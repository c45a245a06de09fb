// Finds Espruino's software I2C and OneWire by what they do to the pins, and answers for the circuit's parts on them.
import type { Circuit } from "../sim/circuit";
import { LOW } from "../sim/lines";
import type { PinMode } from "./link";
import { SoftwareI2c } from "./software-i2c";

/** `I2C.setup` makes SCL and then SDA open-drain, sooner than two statements could. */
const I2C_SETUP_NS = 20e3;
/** A reset is low for 480 to 960 µs. The firmware's 500 is only as good as its delay loop. */
const RESET_NS = { least: 400e3, most: 1000e3 };
const PRESENCE_NS = { from: 30e3, until: 150e3 };
/** How long after a slot's start a DS18B20 reads the wire, and lets go of a 0. */
const SLOT_NS = 30e3;

export class SoftwareBuses {
  private readonly openDrains = new Set<string>();
  private lastOpened: { pin: string; ns: number } | undefined;
  /** By each of a bus's two pins. */
  private readonly i2c = new Map<string, SoftwareI2c>();
  /** When each pin last went low, unless that pulse has been read. */
  private readonly fellNs = new Map<string, number>();
  /** For each pin that has had a reset, when its sensor last pulled it low. */
  private readonly oneWire = new Map<string, { fromNs: number; untilNs: number }>();

  constructor(private readonly circuit: Circuit) {}

  setMode(pin: string, { pull, isOpenDrain }: PinMode): void {
    if (isOpenDrain) this.openDrains.add(pin);
    else this.openDrains.delete(pin);
    if (!isOpenDrain || pull !== "up" || this.i2c.has(pin)) return;
    const { ns, lastOpened } = this;
    if (lastOpened && lastOpened.pin !== pin && ns - lastOpened.ns < I2C_SETUP_NS) this.addI2c(lastOpened.pin, pin);
    this.lastOpened = { pin, ns };
  }

  /** Call this after the board has changed a pin's level. */
  follow(pin: string): void {
    const bus = this.i2c.get(pin);
    if (bus) bus.follow(pin);
    else if (this.isLow(pin)) this.fellNs.set(pin, this.ns);
    else if (this.openDrains.has(pin)) this.endPulse(pin);
  }

  /** Whether a part is pulling the pin low. */
  pullsLow(pin: string): boolean {
    const bus = this.i2c.get(pin);
    if (bus) return bus.pullsLow(pin);
    const pulse = this.oneWire.get(pin);
    return pulse !== undefined && this.ns >= pulse.fromNs && this.ns < pulse.untilNs;
  }

  private get ns(): number {
    return this.circuit.world.clock.ns;
  }

  private isLow(pin: string): boolean {
    return this.circuit.wire(pin).level === LOW;
  }

  private addI2c(scl: string, sda: string): void {
    const bus = new SoftwareI2c(this.circuit, scl, sda);
    this.i2c.set(scl, bus).set(sda, bus);
  }

  private endPulse(pin: string): void {
    const fellNs = this.fellNs.get(pin) ?? -Infinity;
    const { ns, oneWire } = this;
    const lowNs = ns - fellNs;
    const { thermometers } = this.circuit;
    this.fellNs.delete(pin);
    if (lowNs > RESET_NS.most) return;
    if (lowNs >= RESET_NS.least) {
      const isPresent = thermometers.sensorOn(pin).reset();
      oneWire.set(pin, { fromNs: ns + PRESENCE_NS.from, untilNs: isPresent ? ns + PRESENCE_NS.until : ns });
    } else if (oneWire.has(pin) && thermometers.sensorOn(pin).slot(Number(lowNs < SLOT_NS)) === 0)
      oneWire.set(pin, { fromNs: fellNs, untilNs: fellNs + SLOT_NS });
  }
}
