import { decodeUtf8, encodeUtf8 } from "../../common/bytes";
import type { Inputs } from "../inputs";
import { SetupError } from "../setup-error";

export const SERIAL_PORTS = ["Serial1", "Serial2", "Serial3", "Serial4", "Serial5", "Serial6", "USB"];
export const USUAL_BAUD = 9600;
/** With the start and stop bits. */
const BITS_IN_BYTE = 10;
const KEPT_BYTES = 65536;

/** What is at the far end of one of the board's serial ports. */
export class SerialLine {
  /** The board's end, once the program has set it up. Until then, what is sent is lost. */
  port: { baud: number; receive(byte: string): void } | undefined;
  private waiting = "";
  private heard = "";

  constructor(
    name: string,
    private readonly inputs: Inputs,
  ) {
    if (!SERIAL_PORTS.includes(name))
      throw new SetupError(`there is no serial port "${name}"; the ports are ${SERIAL_PORTS.join(", ")}`);
  }

  /** The end of what the board has sent. */
  get received(): string {
    return decodeUtf8(this.heard);
  }

  private get byteNs(): number {
    return (BITS_IN_BYTE * 1e9) / (this.port?.baud ?? USUAL_BAUD);
  }

  /** Sends text to the board as UTF-8, a byte at a time. Returns when it will be done, at the port's present speed. */
  send(ns: number, text: string): number {
    if (typeof text !== "string") throw new SetupError(`a serial port is sent a string, not ${typeof text}`);
    const bytes = encodeUtf8(text);
    this.inputs.at(ns, () => {
      const wasIdle = this.waiting === "";
      this.waiting += bytes;
      if (wasIdle) this.sendNext(ns);
    });
    return ns + (this.waiting.length + bytes.length) * this.byteNs;
  }

  hear(bytes: string): void {
    this.heard = (this.heard + bytes).slice(-KEPT_BYTES);
  }

  private sendNext(fromNs: number): void {
    if (this.waiting === "") return;
    const ns = fromNs + this.byteNs;
    this.inputs.at(ns, () => {
      this.port?.receive(this.waiting[0]);
      this.waiting = this.waiting.slice(1);
      this.sendNext(ns);
    });
  }
}
