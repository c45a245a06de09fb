// Starts the emulator's process, and collects what it leaves.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { emulatorPath } from "./compile";
import { serveLink, type Outside } from "./link";

const LINK_DESCRIPTOR = 3;
const EXIT_OVER_LIMIT = 1;
const EXIT_CPU_FAULT = 3;
const OUTPUT_SHOWN_ON_FAILURE = 2000;

interface Launch {
  flash: Buffer;
  /** Million instructions a second. */
  mips: number;
  /** Board seconds to run for after the script's last byte. */
  linger: number;
  /** Board seconds after which the run fails. */
  limit: number;
  /** Typed at the console. */
  script?: Uint8Array;
  /** Puts the console on a pseudo-terminal. */
  hasPty?: boolean;
  outside?: Outside;
  /** A file in which to record every pin. */
  vcd?: string;
}

interface Result {
  /** The console's text, as a string of bytes. */
  output: string;
  flash: Buffer;
  seconds: number;
}

export class BoardFailure extends Error {
  constructor(
    /** Goes on from "The board". */
    readonly reason: string,
    /** Whether the emulated processor failed, and not the emulator. */
    readonly isCrash: boolean,
    output: string,
  ) {
    super(`The board ${reason}. Its console ends:\n${output.slice(-OUTPUT_SHOWN_ON_FAILURE)}`);
  }
}

async function resultOf(emulator: ChildProcess, flashPath: string, outside: Outside | undefined): Promise<Result> {
  let log = "";
  emulator.stderr!.on("data", (chunk) => (log += chunk));
  const [[status, signal], chunks] = await Promise.all([
    once(emulator, "close"),
    emulator.stdout!.toArray(),
    outside && serveLink(emulator.stdio[LINK_DESCRIPTOR] as Duplex, outside),
  ]);
  const output = Buffer.concat(chunks).toString("latin1");
  const seconds = Number(/^stopped at (.+)$/m.exec(log)?.[1]);
  if (status === 0) return { output, flash: readFileSync(flashPath), seconds };
  const reason =
    status === EXIT_OVER_LIMIT
      ? `was still running at its limit of ${seconds} s`
      : `failed (${signal ?? log.trim().split("\n").at(-1)})`;
  throw new BoardFailure(reason, status === EXIT_CPU_FAULT, output);
}

/** Powers a board on. With `hasPty`, `port` is its console. */
export function launch(options: Launch): { emulator: ChildProcess; port: string; result: Promise<Result> } {
  const { flash, mips, linger, limit, script, hasPty, outside, vcd } = options;
  const executable = emulatorPath();
  const flags = [`--mips=${mips}`, `--linger=${linger}`, `--limit=${limit}`];
  const folder = mkdtempSync(join(tmpdir(), "nematic-board-"));
  const [flashPath, scriptPath, port] = ["flash", "script", "port"].map((name) => join(folder, name));
  writeFileSync(flashPath, flash);
  if (script) {
    writeFileSync(scriptPath, script);
    flags.push(`--send=${scriptPath}`);
  }
  if (hasPty) flags.push(`--pty=${port}`);
  if (outside) flags.push(`--link=${LINK_DESCRIPTOR}`);
  if (vcd) flags.push(`--vcd=${vcd}`);

  const emulator = spawn(executable, [flashPath, ...flags], {
    stdio: ["ignore", "pipe", "pipe", outside ? "pipe" : "ignore"],
  });
  const cleanUp = (): void => {
    process.off("exit", cleanUp);
    emulator.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true });
  };
  process.on("exit", cleanUp);
  return { emulator, port, result: resultOf(emulator, flashPath, outside).finally(cleanUp) };
}
