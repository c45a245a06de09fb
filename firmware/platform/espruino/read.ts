import type { Read } from "../../bus/read";
import { drivePins } from "./pins";
import { MICROSECOND, wait } from "./time";

/** The interpreter's own delay from the instruction to the first strobe, in calls of getTime. */
const LAG_CALLS = 4;

export function readBus(read: Read): number[] {
  const { rs, rw, data } = read.wiring;
  const { enable, start } = read;
  const pins = data!.slice().reverse();
  const control = [rw, rs];
  const levels = 2 + read.register;
  const values: number[] = [];
  // In automatic mode, one native read turns them all into inputs.
  for (const pin of pins) pinMode(pin, start ? "output" : "input_pullup", !!start);
  let due = read.delayUs * MICROSECOND + (getTime() - getTime()) * LAG_CALLS;

  // As few statements as can be: on a slow processor, a dozen take longer than a clear.
  if (start) start();
  due += getTime();
  digitalRead(pins);
  digitalWrite(control, levels);
  while (getTime() < due);
  digitalWrite(enable, 1);

  let value = 0;
  for (let bits = pins.length; values.length < read.count; bits += pins.length) {
    digitalWrite(enable, 1);
    wait(1);
    value = value * 16 + digitalRead(pins);
    digitalWrite(enable, 0);
    wait(read.gapUs);
    if (bits % 8 === 0) {
      values.push(value);
      value = 0;
    }
  }
  digitalWrite(rw, 0);
  drivePins(pins, 0);
  return values;
}
