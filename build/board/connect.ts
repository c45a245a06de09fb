import { InputError } from "../input-error";
import { openLink } from "./link";
import { Terminal } from "./terminal";

/** The ESP32's console, and the Nucleo's. USB takes either. */
const USUAL_BAUDS = [115200, 9600];
export const GREETING_MS = 1200;
/** Opening the port restarts some boards. A busy STM32 takes 1.6 s to heed one Ctrl-C, and then needs another. */
const GREETINGS = 6;
export const ANSWER_MS = 10000;

export interface Greeter<Console> {
  create(terminal: Terminal): Console;
  /** Whether the board answers at the present speed. */
  greet(board: Console): Promise<boolean>;
  /** What to tell the user when it never did, given all that it printed. */
  explain(heard: string): string;
}

/** Opens the port, and finds the speed at which the board answers. */
export async function connect<Console>(
  port: string,
  baud: number | undefined,
  { create, greet, explain }: Greeter<Console>,
): Promise<Console> {
  const bauds = baud === undefined ? USUAL_BAUDS : [baud];
  const link = await openLink(port, bauds[0]);
  const terminal = new Terminal(link);
  const board = create(terminal);
  try {
    for (let attempt = 0; attempt < GREETINGS; attempt++) {
      await link.setBaud?.(bauds[attempt % bauds.length]);
      if (await greet(board)) return board;
    }
    throw new InputError(explain(terminal.drain()));
  } catch (error) {
    await link.close();
    throw error;
  }
}

export function stoppedAnswering({ link }: Terminal): InputError {
  return new InputError(`the board on ${link.name} stopped answering; reset it, and try again`);
}
