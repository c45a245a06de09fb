// The start of a program on a board that cannot interrupt one: an ESP32, with either runtime.
import type { Terminal } from "./terminal";

/** A stored program waits this long after a reset, with the console listening. That is the way back in. */
export const WINDOW_MS = 500;
/** How many windows a host sits out, when it is to let the program start. */
export const WINDOWS_AWAITED = 20;
/** The global that holds the window's timer while the program waits. */
export const WINDOW = "_nematicWait";
/** A program may be slow to start. One that keeps the prompt for this long is taken to keep it for good. */
const PATIENCE_MS = 20000;
/** A question can be lost, as when the program sets up the console. */
const ASK_AGAIN_MS = 4000;

/** How a program began. Neither is set if all is well. */
export interface Start {
  /** The error with which it stopped. */
  failure?: string;
  locksOut?: boolean;
}

interface StartSigns {
  /** A pattern for what the board prints when a program fails. */
  failure: string;
  /** How long to listen for that, once the program's first run is over. */
  listenMs: number;
  /** Asks whether the program is waiting still. Gives a pattern for an answer of no. */
  askIfWaiting(): string;
}

/** Follows a program that has just been started. Gives the match of its failure, if there is one. */
export async function watchStart(
  terminal: Terminal,
  { failure, listenMs, askIfWaiting }: StartSigns,
): Promise<RegExpExecArray | "running" | "locked"> {
  // Twice, since a loop may also start from a timer, after the first run has returned.
  for (const quietMs of [WINDOW_MS, listenMs]) {
    const answers: string[] = [];
    const listen = (milliseconds: number): Promise<RegExpExecArray | undefined> =>
      terminal.expect(new RegExp([`(?<failure>${failure})`, ...answers].join("|"), "m"), milliseconds);
    let match = await listen(quietMs);
    for (let waited = 0, wait = WINDOW_MS; !match; waited += wait, wait = Math.min(2 * wait, ASK_AGAIN_MS)) {
      if (waited >= PATIENCE_MS) return "locked";
      answers.push(askIfWaiting());
      match = await listen(wait);
    }
    if (match.groups?.failure !== undefined) return match;
  }
  return "running";
}
