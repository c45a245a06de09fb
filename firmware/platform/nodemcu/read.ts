import type { Read } from "../../bus/read";
import { check } from "../../check";
import { drivePins } from "./pins";
import { wait } from "./time";

export function readBus(read: Read): number[] {
  const { rs, rw } = read.wiring;
  const data = read.wiring.data!;
  check(rw !== undefined, "rw", "a pin to read with", rw);
  if (read.start !== undefined) read.start();
  gpio.config({ gpio: data, dir: gpio.IN, pull: read.start === undefined ? gpio.PULL_UP : gpio.FLOATING });
  gpio.write(rs, read.register);
  gpio.write(rw, 1);
  wait(read.delayUs);
  const values: number[] = [];
  while (values.length < read.count) {
    let value = 0;
    for (let bits = 0; bits < 8; bits += data.length) {
      gpio.write(read.enable, 1);
      wait(1);
      for (let line = data.length - 1; line >= 0; line--) value = value * 2 + gpio.read(data[line]);
      gpio.write(read.enable, 0);
      wait(read.gapUs);
    }
    values.push(value);
  }
  gpio.write(rw, 0);
  drivePins(data, 0);
  return values;
}
