import { createInterface } from "node:readline";
import type { Terminal } from "../build/board/terminal";

/** Ctrl-] and Ctrl-D. Ctrl-C is the board's own, to stop a program. */
const LEAVE = [0x1d, 0x04];
/** The board is done with a line once it shows a prompt, for a new statement or for more of this one. */
const PROMPT = /\n[^\n]*[>:] ?$/;
const LINE_MS = 20000;
const LAST_WORDS_MS = 300;

async function relayKeys(terminal: Terminal): Promise<void> {
  const { stdin } = process;
  console.error("Ctrl-D leaves.");
  stdin.setRawMode(true);
  let isLeaving = false;
  stdin.on("data", (keys: Buffer) => {
    isLeaving = keys.some((key) => LEAVE.includes(key));
    if (!isLeaving) terminal.write(keys.toString("latin1"));
  });
  try {
    while (!isLeaving) await terminal.pause(LAST_WORDS_MS);
  } finally {
    stdin.setRawMode(false);
    stdin.pause();
  }
}

/** From a pipe, each line waits for the one before, so that the board's small buffer cannot overflow. */
async function relayLines(terminal: Terminal): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    terminal.drain();
    terminal.write(`${Buffer.from(line).toString("latin1")}\n`);
    await terminal.expect(PROMPT, LINE_MS);
  }
  await terminal.pause(LAST_WORDS_MS);
}

/** Joins this terminal to the board's console. */
export async function relayConsole(terminal: Terminal): Promise<void> {
  terminal.link.stream.on("data", (chunk: Buffer) => process.stdout.write(chunk));
  process.stdout.write(terminal.drain(), "latin1");
  await (process.stdin.isTTY ? relayKeys(terminal) : relayLines(terminal));
  console.log();
}
