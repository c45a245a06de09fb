// Espruino's serial ports, byte by byte. Their pins are not driven.
import { fromBytes } from "../../common/bytes";
import type { Circuit } from "../circuit";
import { SERIAL_PORTS, USUAL_BAUD, type SerialLine } from "../parts/serial-line";
import { numbersIn } from "./bytes";
import type { Events } from "./events";
import { listenersOf } from "./listeners";
import type { Processor } from "./processor";

type Listener = (...values: unknown[]) => void;

interface Emitter {
  on(event: string, listener: Listener): void;
}

const CALL_US = 100;
const USB_BAUD = 1e6;
/** What waits for a program that has no listener. */
const KEPT_BYTES = 512;

export function installSerial(processor: Processor, events: Events, circuit: Circuit): void {
  const { global } = processor;
  const { on } = global.Object.prototype as Emitter;

  class Serial {
    readonly #name: string;
    #unread = "";
    #isDeliveryDue = false;

    constructor(name?: string) {
      this.#name = name ?? processor.unsupported("A serial port in software");
    }

    setup(baud?: number): void {
      processor.spend(CALL_US);
      circuit.serialLine(this.#name).port = {
        baud: this.#name === "USB" ? USB_BAUD : baud || USUAL_BAUD,
        receive: (byte) => this.#receive(byte),
      };
    }

    unsetup(): void {
      circuit.serialLine(this.#name).port = undefined;
    }

    on(event: string, listener: Listener): void {
      on.call(this, event, listener);
      if (event !== "data") return;
      if (this.#name === "USB") this.#open();
      this.#receive("");
    }

    available(): number {
      processor.spend(CALL_US);
      circuit.inputs.catchUp();
      return this.#unread.length;
    }

    read(count?: number): string {
      processor.spend(CALL_US);
      circuit.inputs.catchUp();
      const text = this.#unread.slice(0, count || undefined);
      this.#unread = this.#unread.slice(text.length);
      return text;
    }

    write(...data: unknown[]): void {
      processor.spend(CALL_US);
      this.#open().hear(fromBytes(numbersIn(processor, data)));
    }

    print(value: unknown): void {
      this.write(global.String(value));
    }

    println(value: unknown): void {
      this.write(global.String(value), "\r\n");
    }

    #open(): SerialLine {
      const line = circuit.serialLine(this.#name);
      if (!line.port) this.setup();
      return line;
    }

    /** Bytes that come while the program is busy reach it together. */
    #receive(bytes: string): void {
      this.#unread = (this.#unread + bytes).slice(0, KEPT_BYTES);
      if (listenersOf(this, "data").length === 0 || this.#isDeliveryDue) return;
      this.#isDeliveryDue = true;
      events.arrive(() => {
        this.#isDeliveryDue = false;
        const listeners = listenersOf(this, "data");
        if (this.#unread === "" || listeners.length === 0) return;
        const text = this.read();
        for (const listener of listeners) events.call(listener, [text], this);
      });
    }
  }
  processor.markUnsupported(Serial.prototype, "Serial.", "flush inject isConnected pipe setConsole");
  Object.assign(global, { Serial }, ...SERIAL_PORTS.map((name) => ({ [name]: new Serial(name) })));
}
