// What a prompt prints. A display's own fields are the driver's business, so it gets a summary.
import { hex } from "../../common/bytes";
import type { Attachment } from "../circuit";
import { formatValue } from "./format";

interface Driver {
  cols?: number;
  rows?: number;
  getWidth?: () => number;
  getHeight?: () => number;
}

const attachments = new WeakMap<object, Attachment>();

/** `driver` is what a `connect` call returned. */
export function rememberDisplay(driver: object, attachment: Attachment): void {
  attachments.set(driver, attachment);
}

function describeKind(driver: Driver): string {
  if (driver.getWidth && driver.getHeight) return `${driver.getWidth()}x${driver.getHeight()} graphic display`;
  return driver.cols === undefined ? "character display" : `${driver.cols}x${driver.rows} character display`;
}

function describeWiring({ pins = {}, shiftPins, i2cAddress, i2cBus = "I2C" }: Attachment): string {
  if (i2cAddress !== undefined) return `${i2cBus} at 0x${hex(i2cAddress)}`;
  const groups = new Map<string, unknown[]>();
  for (const [line, pin] of Object.entries(shiftPins ?? pins)) {
    const name = line.replace(/^d\d$/, "data").replace(/\d$/, "");
    groups.set(name, [...(groups.get(name) ?? []), pin]);
  }
  const lines = [...groups].map(([name, members]) => `${name} ${members.join(" ")}`).join(", ");
  return shiftPins ? `a 74HC595, ${lines}` : lines || "a bus of the program's own";
}

export function formatAnswer(value: unknown): string {
  const attachment = attachments.get(value as object);
  if (!attachment) return `=${formatValue(value)}`;
  const kind = describeKind(value as Driver);
  return `=[${attachment.module ? `${attachment.module}, a ${kind},` : kind} on ${describeWiring(attachment)}]`;
}
