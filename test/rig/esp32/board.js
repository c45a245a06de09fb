// Runs real Espruino firmware on an emulated ESP32. ../README.md describes the options.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toBytes } from "../bytes.js";
import { withFiles } from "../storage.js";
import { freshFlash, STORAGE } from "./image.js";
import { qemuPath, startQemu } from "./qemu.js";
import { Trace } from "./trace.js";

/** The board has started when it shows its prompt, or after this long if its program never returns. */
const LONGEST_START = 6;
const BYTES_A_SECOND = 4000;
const OUTPUT_SHOWN_ON_FAILURE = 2000;
/** This firmware never sleeps, so idle time is as slow as any. A run ends early once no timer is left. */
const COUNT_TIMERS = '\x10print("\\x04"+Object.keys(global["\\xFF"].timers).length)\n';
const TIMER_COUNT = /\x04(\d+)\r\n/g; // eslint-disable-line no-control-regex
const COUNT_EVERY = 0.05;
/** The rig's own doing. */
const NO_RADIO = /WARNING: Bluetooth is disabled.*/g;

class Board {
  received = "";
  onTime = () => {};
  onOutput = () => {};
  #folder = mkdtempSync(join(tmpdir(), "nematic-board-"));
  #trace;
  #mips;

  constructor({ flash = freshFlash(), mips = 125, pins, ...files }) {
    writeFileSync(join(this.#folder, "flash"), withFiles(flash, STORAGE, files));
    this.#trace = new Trace(pins);
    this.#mips = mips;
    this.#powerOn();
    process.on("exit", this.#cleanUp);
  }

  get seconds() {
    return this.#trace.ns / 1e9;
  }

  get hasStarted() {
    return this.received.includes("\n>") || this.seconds > LONGEST_START;
  }

  async reset() {
    await this.qemu.stop();
    this.#trace.releasePins();
    this.#powerOn();
  }

  async stop() {
    try {
      await this.qemu.stop();
      const output = this.received.replace(TIMER_COUNT, "").replace(NO_RADIO, "").replaceAll("\r", "");
      return { output, flash: readFileSync(join(this.#folder, "flash")), seconds: this.seconds };
    } finally {
      this.#cleanUp();
    }
  }

  #powerOn() {
    this.qemu = startQemu({
      folder: this.#folder,
      mips: this.#mips,
      trace: this.#trace,
      onTime: () => this.onTime(),
      onOutput: (chunk) => ((this.received += chunk.toString("latin1")), this.onOutput(chunk)),
    });
    // `stop` reports a failure.
    this.qemu.ended.catch(() => {});
  }

  #cleanUp = () => {
    process.off("exit", this.#cleanUp);
    this.qemu.stop();
    rmSync(this.#folder, { recursive: true, force: true });
  };
}

/** Powers the board on, types `send`, and powers it off `linger` board seconds later, or once it has nothing to do. */
export async function runBoard({ send = "", linger = 2, limit = 600, ...options } = {}) {
  const script = toBytes(send, "send");
  const board = new Board(options);
  const typingTime = script.length / BYTES_A_SECOND;
  let start;
  let typed = 0;
  let countAt = typingTime;
  let counts = 0;
  const isOverLimit = new Promise((resolve) => {
    board.onTime = () => {
      if (board.seconds > limit) resolve(true);
      // Nothing is typed sooner, so no interrupt falls into what a boot file times.
      if (!board.hasStarted) return;
      const seconds = board.seconds - (start ??= board.seconds);
      const due = Math.min(script.length, Math.floor(seconds * BYTES_A_SECOND));
      if (due > typed) board.qemu.type(script.subarray(typed, (typed = due)));
      if (seconds > countAt) {
        countAt = Infinity;
        board.qemu.type(COUNT_TIMERS);
      }
      if (seconds > typingTime + linger) resolve(false);
    };
    board.onOutput = () => {
      const answers = [...board.received.matchAll(TIMER_COUNT)];
      if (answers.length === counts) return;
      counts = answers.length;
      if (answers.at(-1)[1] === "0") resolve(false);
      countAt = board.seconds - start + COUNT_EVERY;
    };
  });
  const hasFailed = await Promise.race([isOverLimit, board.qemu.ended.catch(() => {})]);
  const result = await board.stop();
  if (!hasFailed) return result;
  const end = result.output.slice(-OUTPUT_SHOWN_ON_FAILURE);
  throw new Error(`The board was still running at its limit of ${limit} s. Its console ends:\n${end}`);
}

/** Powers the board on with its console at `port`, on loopback, until `stop`. `reset` is the EN button. */
export async function startBoard(options = {}) {
  const board = new Board(options);
  let client;
  board.onOutput = (chunk) => client?.write(chunk);
  const server = createServer({ noDelay: true }, (socket) => {
    client = socket.on("error", () => {}).on("data", (chunk) => board.qemu.type(chunk));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await Promise.race([new Promise((up) => (board.onTime = () => board.hasStarted && up())), board.qemu.ended]);
  return {
    port: `tcp://127.0.0.1:${server.address().port}`,
    reset: () => board.reset(),
    stop: () => (server.close(), client?.destroy(), board.stop()),
  };
}

/** Throws unless the rig can run. */
export function checkSetUp() {
  const faults = [qemuPath, freshFlash].flatMap((check) => {
    try {
      return (check(), []);
    } catch ({ message }) {
      return message;
    }
  });
  if (faults.length > 0) throw new Error(["These tests run real Espruino firmware.", ...faults].join("\n"));
}
