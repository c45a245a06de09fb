import type { PinLike } from "../../pin";
import { wait, yieldAfter } from "./time";

export function nibbleMapper(patterns: string): (bytes: string) => string {
  const size = patterns.length >>> 4;
  const patternOf = (nibble: number): string => patterns.slice(nibble * size, (nibble + 1) * size);
  return (bytes) => {
    const [mapped] = string.gsub(
      bytes,
      ".",
      (byte) => patternOf(byte.charCodeAt(0) >>> 4) + patternOf(byte.charCodeAt(0) & 15),
    );
    return mapped;
  };
}

export function shiftWriter(data: PinLike, clock: PinLike, latch: PinLike, byteUs: number): (bytes: string) => void {
  const pulse = (pin: PinLike): void => {
    gpio.write(pin, 1);
    gpio.write(pin, 0);
  };
  return (bytes) => {
    for (let index = 0; index < bytes.length; index++) {
      for (let place = 7; place >= 0; place--) {
        gpio.write(data, (bytes.charCodeAt(index) >>> place) & 1);
        pulse(clock);
      }
      pulse(latch);
      wait(byteUs);
      yieldAfter(1);
    }
  };
}
