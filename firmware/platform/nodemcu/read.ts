import type { Read } from "../../bus/read";
import { drivePins, writePins } from "./pins";
import { wait } from "./time";

export function readBus(read: Read): number[] {
  const { rs, rw } = read.wiring;
  const data = read.wiring.data!;
  if (read.start === undefined) gpio.config({ gpio: data, dir: gpio.IN, pull: gpio.PULL_UP });
  else if (read.isTimed === true) {
    // `gpio.config` logs 9 ms of text for each pin, and `node.osprint` cannot say what to turn the log back to.
    // Open-drain pins can send the instruction and then let go of the bus with no `gpio.config` in between.
    // Other reads keep to driven pins, since not every level shifter passes an open drain's high.
    gpio.config({ gpio: data, dir: gpio.IN_OUT, opendrain: 1, pull: gpio.PULL_UP });
    read.start();
    writePins(data, 0xff);
  } else {
    read.start();
    gpio.config({ gpio: data, dir: gpio.IN, pull: gpio.FLOATING });
  }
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
