// Runs real Espruino firmware on an emulated Nucleo-F401RE. ../README.md describes the options.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toBytes } from "../bytes.js";
import { emulatorPath } from "./compile.js";
import { FLASH_SIZE, freshFlash, STORAGE } from "./image.js";
import { withFiles } from "../storage.js";
import { serveWires } from "./wires.js";

const WIRES_DESCRIPTOR = 3;
const EXIT_OVER_LIMIT = 1;
const OUTPUT_SHOWN_ON_FAILURE = 2000;

function flashAtPowerOn({ flash = freshFlash(), storage, boot }) {
  if (flash.length !== FLASH_SIZE) throw new Error(`flash must be ${FLASH_SIZE} bytes, but is ${flash.length}`);
  return withFiles(flash, STORAGE, { storage, boot });
}

function timingFlags({ mips = 84, linger = 2, limit = 600 }) {
  if (!(mips > 0)) throw new Error(`mips must be above 0, but is ${mips}`);
  if (!(linger >= 0)) throw new Error(`linger must be 0 or more, but is ${linger}`);
  if (!(limit > 0)) throw new Error(`limit must be above 0, but is ${limit}`);
  return [`--mips=${mips}`, `--linger=${linger}`, `--limit=${limit}`];
}

async function readText(stream) {
  return Buffer.concat(await stream.toArray()).toString("latin1");
}

async function resultOf(emulator, flashPath, pins) {
  let log = "";
  emulator.stderr.on("data", (chunk) => (log += chunk));
  const [[status, signal], output] = await Promise.all([
    once(emulator, "close"),
    readText(emulator.stdout),
    pins && serveWires(emulator.stdio[WIRES_DESCRIPTOR], pins),
  ]);
  const seconds = Number(/^stopped at (.+)$/m.exec(log)?.[1]);
  if (status === 0) return { output, flash: readFileSync(flashPath), seconds };
  const cause =
    status === EXIT_OVER_LIMIT
      ? `was still running at its limit of ${seconds} s`
      : `failed (${signal ?? log.trim().split("\n").at(-1)})`;
  throw new Error(`The board ${cause}. Its console ends:\n${output.slice(-OUTPUT_SHOWN_ON_FAILURE)}`);
}

function launch(options, { pty }) {
  const { send, pins, vcd } = options;
  const flags = timingFlags(options);
  const flash = flashAtPowerOn(options);
  const script = send === undefined ? undefined : toBytes(send, "send");
  const executable = emulatorPath();

  const folder = mkdtempSync(join(tmpdir(), "nematic-board-"));
  const [flashPath, scriptPath, port] = ["flash", "script", "port"].map((name) => join(folder, name));
  writeFileSync(flashPath, flash);
  if (script) {
    writeFileSync(scriptPath, script);
    flags.push(`--send=${scriptPath}`);
  }
  if (pty) flags.push(`--pty=${port}`);
  if (pins) flags.push(`--wires=${WIRES_DESCRIPTOR}`);
  if (vcd) flags.push(`--vcd=${vcd}`);

  const emulator = spawn(executable, [flashPath, ...flags], {
    stdio: ["ignore", "pipe", "pipe", pins ? "pipe" : "ignore"],
  });
  const cleanUp = () => {
    process.off("exit", cleanUp);
    emulator.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true });
  };
  process.on("exit", cleanUp);
  return { emulator, port, result: resultOf(emulator, flashPath, pins).finally(cleanUp) };
}

/** Powers the board on, types `send`, and powers it off `linger` board seconds later. */
export async function runBoard(options = {}) {
  return launch(options, { pty: false }).result;
}

/** Powers the board on with its console on the pseudo-terminal at `port`, until `stop`. */
export async function startBoard(options = {}) {
  const { emulator, port, result } = launch(options, { pty: true });
  const started = once(emulator.stderr, "data").then(([line]) => (String(line).startsWith("started") ? 0 : result));
  await Promise.race([started, result]);
  return {
    port,
    stop() {
      emulator.kill("SIGTERM");
      return result;
    },
  };
}

/** Throws unless the rig can run. */
export function checkSetUp() {
  freshFlash();
  emulatorPath();
}
