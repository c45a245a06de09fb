// The tests are written with the Nucleo's pin names. On the ESP32 each is a global that holds one of its own pins.
import { GPIO } from "../gpio.js";

const GPIOS = { ...GPIO, A0: 22 };

export const ALIASES = Object.entries(GPIOS)
  .map(([name, gpio]) => `${name}=D${gpio};`)
  .join("");

/** Both names of a pin. */
export function namesOf(gpio) {
  return [`D${gpio}`, ...Object.keys(GPIOS).filter((name) => GPIOS[name] === gpio)];
}
