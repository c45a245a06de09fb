// A client for the GDB remote protocol, by which the rig stops QEMU's processors and looks into them.
import { once } from "node:events";

const hex = (number) => number.toString(16);
const PACKET = /\$([^#]*)#../;

export class Debugger {
  #socket;
  #received = "";
  #isRunning = false;

  constructor(socket) {
    this.#socket = socket.setEncoding("latin1");
    socket.on("data", (text) => (this.#received += text));
  }

  async #reply() {
    while (!PACKET.test(this.#received)) await once(this.#socket, "data");
    const { 0: packet, 1: body, index } = PACKET.exec(this.#received);
    this.#received = this.#received.slice(index + packet.length);
    return body;
  }

  async #ask(request) {
    const checksum = Buffer.from(request).reduce((sum, byte) => (sum + byte) & 0xff, 0);
    this.#socket.write(`+$${request}#${hex(checksum).padStart(2, "0")}`);
    const reply = await this.#reply();
    if (/^(E..)?$/.test(reply)) throw new Error(`QEMU refused the debugger's request ${request}`);
    return reply;
  }

  async read(address, length) {
    return Buffer.from(await this.#ask(`m${hex(address)},${hex(length)}`), "hex");
  }

  async write(address, bytes) {
    await this.#ask(`M${hex(address)},${hex(bytes.length)}:${Buffer.from(bytes).toString("hex")}`);
  }

  /** Runs until a stop of either kind, and gives the program counter. After `interrupt` it gives undefined. */
  async run({ breakAt = [], watch = [] }) {
    const stops = [...breakAt.map((at) => `1,${hex(at)},2`), ...watch.map((at) => `2,${hex(at)},4`)];
    for (const stop of stops) await this.#ask(`Z${stop}`);
    this.#isRunning = true;
    const isInterrupted = (await this.#ask("c")).startsWith("T02");
    this.#isRunning = false;
    for (const stop of stops) await this.#ask(`z${stop}`);
    return isInterrupted ? undefined : Buffer.from(await this.#ask("g"), "hex").readUInt32LE(0);
  }

  interrupt() {
    if (this.#isRunning) this.#socket.write("\x03");
  }

  /** Gives a command to QEMU's monitor. */
  async monitor(command) {
    await this.#ask(`qRcmd,${Buffer.from(command).toString("hex")}`);
  }
}
