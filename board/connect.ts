import { InputError } from "../common/input-error";
import { openLink } from "./link";
import { Terminal } from "./terminal";
import type { Tell } from "./transfer";

/** The ESP32's console, and the Nucleo's. USB takes either. */
const USUAL_BAUDS = [115200, 9600];
export const GREETING_MS = 1200;
/** Opening the port restarts some boards. A busy STM32 takes 1.6 s to heed one Ctrl-C, and then needs another. */
const GREETINGS = 6;
export const ANSWER_MS = 10000;
/** Several knocks fit in the start window. */
export const KNOCK_MS = 150;
/** How long to knock after a pulse on the reset line, and after asking the user to press the button. */
const AFTER_PULSE_MS = 3000;
const FOR_BUTTON_MS = 20000;

export interface OpenOptions {
  baud?: number;
  /** Lets a program that is waiting to start do so. Otherwise it is held back. */
  keepsProgram?: boolean;
  tell?: Tell;
}

interface Greeter<Console> {
  create(terminal: Terminal): Console;
  /** Whether the board answers at the present speed. */
  greet(board: Console): Promise<boolean>;
  /** Sends a line that stops every timer, and waits KNOCK_MS. Whether the board has answered this knock or any before. */
  knock(board: Console): Promise<boolean>;
  /** What to tell the user if all that the board printed shows it to have the other runtime. */
  recognise(heard: string): string | undefined;
  runtime: string;
}

/** Gets in at a reset, before a program that never returns has started. */
async function catchAtReset(terminal: Terminal, knock: () => Promise<boolean>, tell?: Tell): Promise<boolean> {
  async function keepKnocking(milliseconds: number): Promise<boolean> {
    for (let waited = 0; waited < milliseconds; waited += KNOCK_MS) {
      if (!(await knock())) continue;
      // The other knocks may have queued up on the way.
      await terminal.awaitSilence(GREETING_MS, FOR_BUTTON_MS);
      return true;
    }
    return false;
  }
  if ((await terminal.link.pulseReset?.()) && (await keepKnocking(AFTER_PULSE_MS))) return true;
  tell?.(
    `No answer yet. If a program keeps the board busy, press its reset button (EN) in the next ${FOR_BUTTON_MS / 1000} s.`,
  );
  return keepKnocking(FOR_BUTTON_MS);
}

/** Opens the port, and finds the speed at which the board answers. */
export async function connect<Console>(
  port: string,
  { baud, tell }: OpenOptions,
  { create, greet, knock, recognise, runtime }: Greeter<Console>,
): Promise<Console> {
  const bauds = baud === undefined ? USUAL_BAUDS : [baud];
  const link = await openLink(port, bauds[0]);
  const terminal = new Terminal(link);
  const board = create(terminal);
  async function greetAt(speeds: number[]): Promise<boolean> {
    for (let attempt = 0; attempt < GREETINGS; attempt++) {
      await link.setBaud?.(speeds[attempt % speeds.length]);
      if (await greet(board)) return true;
    }
    return false;
  }
  try {
    if (await greetAt(bauds)) return board;
    const mistake = recognise(terminal.drain());
    if (mistake !== undefined) throw new InputError(mistake);

    await link.setBaud?.(bauds[0]);
    if ((await catchAtReset(terminal, () => knock(board), tell)) && (await greetAt([bauds[0]]))) {
      tell?.("The board was busy. Its program is stopped until the next reset.");
      return board;
    }
    throw new InputError(
      recognise(terminal.drain()) ??
        `nothing on ${port} answers as ${runtime} does; flash ${runtime} first, or give its speed with --baud. ` +
          'If a program has locked an ESP32, "nematic unlock --help" shows the way back in that keeps its files',
    );
  } catch (error) {
    await link.close();
    throw error;
  }
}

export function stoppedAnswering({ link }: Terminal): InputError {
  return new InputError(`the board on ${link.name} stopped answering; reset it, and try again`);
}
