import { I2cResponder } from "../../sim/i2c/lines";

/** Follows software I2C on two of the rig's pins, and answers for the circuit's adapters. */
export function withI2cSlave({ pins, circuit }, scl, sda) {
  const isHigh = { [scl]: true, [sda]: true };
  const responder = new I2cResponder(circuit.i2cBus());
  return {
    change(ns, pin, level) {
      pins.change(ns, pin, level);
      isHigh[pin] = level !== "0";
      responder.set(isHigh[scl], isHigh[sda]);
    },
    sample(ns, port) {
      const mask = (pin) => (pin[0] === port ? 1 << Number(pin.slice(1)) : 0);
      return { levels: mask(scl) | (responder.pullsLow ? 0 : mask(sda)), driven: mask(scl) | mask(sda) };
    },
  };
}
