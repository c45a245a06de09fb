// Joins the emulated chip to a simulated circuit: its displays, adapters, thermometers and timeline of inputs.
import type { Circuit } from "../sim/circuit";
import type { I2cBus } from "../sim/i2c/bus";
import { FLOATING, HIGH, LOW } from "../sim/lines";
import { PINS_IN_PORT, type Outside } from "./link";
import { SoftwareBuses } from "./software-buses";

const LEVELS = { 0: LOW, 1: HIGH, z: FLOATING } as const;
const PULLS = { none: FLOATING, up: HIGH, down: LOW } as const;

export type Soldered = Required<Omit<Outside, "originNs" | "probe" | "sleep" | "unmodelled">>;

export function solder(circuit: Circuit): Soldered {
  const { clock } = circuit.world;
  const softwareBuses = new SoftwareBuses(circuit);
  const i2cBuses: Record<string, I2cBus> = {};
  const i2cBus = (name: string): I2cBus => (i2cBuses[name] ??= circuit.i2cBus(name));
  const arrived: [port: string, byte: string][] = [];
  const modulated = new Set<string>();
  const passTo = (ns: number): void => void (clock.ns = Math.max(clock.ns, ns));

  return {
    change(ns, pin, level) {
      passTo(ns);
      const wire = circuit.wire(pin);
      // PWM leaves a wire at the nearer level, so the end of it may be no edge.
      if (modulated.delete(pin) && level !== "z") wire.modulate(LEVELS[level]);
      wire.drive(LEVELS[level]);
      softwareBuses.follow(pin);
    },
    mode(ns, pin, mode) {
      passTo(ns);
      circuit.wire(pin).pull = PULLS[mode.pull];
      softwareBuses.setMode(pin, mode);
    },
    modulate(ns, pin, duty) {
      passTo(ns);
      modulated.add(pin);
      circuit.wire(pin).modulate(duty);
    },
    sample(ns, port) {
      passTo(ns);
      let [levels, driven] = [0, 0];
      for (let bit = 0; bit < PINS_IN_PORT; bit++) {
        const pin = port + bit;
        const level = softwareBuses.pullsLow(pin) ? LOW : circuit.wire(pin).sense();
        if (level === HIGH) levels |= 1 << bit;
        if (level !== FLOATING) driven |= 1 << bit;
      }
      return { levels, driven };
    },
    voltage: (ns, pin) => (passTo(ns), circuit.wire(pin).voltage),
    celsius: (ns) => (passTo(ns), circuit.thermometers.celsius),
    i2cSignal: (ns, bus, condition) => (passTo(ns), i2cBus(bus).signal(condition)),
    i2cWrite: (ns, bus, byte) => (passTo(ns), i2cBus(bus).write(byte)),
    i2cRead: (ns, bus) => (passTo(ns), i2cBus(bus).read()),
    baud(_, port, baud) {
      circuit.serialLine(port).port = { baud, receive: (byte) => void arrived.push([port, byte]) };
    },
    transmit: (ns, port, byte) => (passTo(ns), circuit.serialLine(port).hear(byte)),
    wake(ns) {
      const hasChanged = circuit.inputs.nextNs <= ns;
      if (hasChanged) {
        passTo(ns);
        circuit.inputs.catchUp();
      }
      return { wakeNs: circuit.inputs.nextNs, send: arrived.splice(0), hasChanged };
    },
  };
}
