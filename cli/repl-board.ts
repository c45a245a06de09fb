import { createInterface } from "node:readline";
import type { Board } from "../board/board";
import { recall } from "../board/sent-programs";
import { findFaults } from "../board/source-places";
import type { Terminal } from "../board/terminal";
import { InputError } from "../common/input-error";
import { describeFault, followFaults } from "./board-errors";

/** Ctrl-] and Ctrl-D. Ctrl-C is the board's own, to stop a program. */
const LEAVE = [0x1d, 0x04];
/** The board is done with a line once it shows a prompt, for a new statement or for more of this one. */
const PROMPT = /\n(:|[^\n]*> ?)$/;
/** The prompt that follows the greeting must not pass for that of the first line. This takes nothing from the input. */
const FIRST_PROMPT = /^(?=[^]*> ?$)/;
const FIRST_PROMPT_MS = 1000;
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
async function relayLines({ terminal, lineLimit }: Board): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    const bytes = Buffer.from(line);
    if (bytes.length > lineLimit)
      throw new InputError(`a line has ${bytes.length} bytes, and the board's console takes ${lineLimit}; split it`);
    terminal.drain();
    terminal.write(`${bytes.toString("latin1")}\n`);
    await terminal.expect(PROMPT, LINE_MS);
  }
  await terminal.pause(LAST_WORDS_MS);
}

/** Joins this terminal to the board's console. */
export async function relayConsole(board: Board): Promise<void> {
  const { terminal } = board;
  const sent = recall(await board.readStamp());
  await terminal.expect(FIRST_PROMPT, FIRST_PROMPT_MS);
  if (sent) {
    // Opening the port may have restarted the board.
    const [fault] = findFaults(terminal.transcript, sent);
    const words = /Uncaught [^\r\n]*/.exec(terminal.transcript)?.[0] ?? "An error";
    if (fault) console.log(`Before the prompt: ${words} (${describeFault(fault)})`);
    followFaults(terminal, sent, (places) => process.stdout.write(`\r\nThat error is at ${places}\r\n>`));
  }
  terminal.link.stream.on("data", (chunk: Buffer) => process.stdout.write(chunk));
  process.stdout.write(terminal.drain(), "latin1");
  await (process.stdin.isTTY ? relayKeys(terminal) : relayLines(board));
  console.log();
}
