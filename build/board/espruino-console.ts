import { InputError } from "../input-error";
import { openLink } from "./link";
import { Terminal } from "./terminal";

/** The Nucleo's console, and the ESP32's. USB takes either. */
const USUAL_BAUDS = [115200, 9600];
const GREETING_MS = 1200;
const RESET_MS = 300;
const RESET_TRIES = 3;
const ANSWER_MS = 10000;
/** At 9600 baud. */
const MS_FOR_EACH_BYTE = 1.1;
const CLEAR_LINE = "\x03";
/** At the start of a line, it turns the echo off for that line. */
const NO_ECHO = "\x10";

/** Espruino's prompt, as a way to run code and get its value. */
export class EspruinoConsole {
  private lastQuestion = 0;

  private constructor(readonly terminal: Terminal) {}

  static async open(port: string, baud?: number): Promise<EspruinoConsole> {
    const bauds = baud === undefined ? USUAL_BAUDS : [baud];
    const link = await openLink(port, bauds[0]);
    const board = new EspruinoConsole(new Terminal(link));
    try {
      // Twice round, because opening the port restarts some boards.
      for (const rate of [...bauds, ...bauds]) {
        await link.setBaud?.(rate);
        board.terminal.write(CLEAR_LINE);
        if (await board.ask("process.version", GREETING_MS)) return board;
      }
      throw new InputError(
        `nothing on ${port} answers as Espruino does; flash Espruino first, or give its speed with --baud`,
      );
    } catch (error) {
      await link.close();
      throw error;
    }
  }

  /** Runs an expression of one line, and returns its value by way of JSON. What it throws is thrown here. */
  async evaluate<Value>(expression: string, milliseconds = ANSWER_MS): Promise<Value> {
    const answer = await this.ask(expression, milliseconds + expression.length * MS_FOR_EACH_BYTE);
    if (answer === undefined)
      throw new InputError(`the board on ${this.terminal.link.name} stopped answering; reset it, and try again`);
    if (answer.thrown !== undefined) throw new InputError(`the board says: ${answer.thrown}`);
    return answer.value as Value;
  }

  /** Stops the running program, and frees its RAM. */
  async reset(): Promise<void> {
    await this.evaluate("reset()");
    // What arrives during the reset is lost.
    for (let tries = 0; tries < RESET_TRIES; tries++) {
      await this.terminal.pause(RESET_MS);
      this.terminal.write(CLEAR_LINE);
      if (await this.ask("0", GREETING_MS)) return;
    }
    await this.evaluate("0");
  }

  close(): Promise<void> {
    return this.terminal.link.close();
  }

  private async ask(
    expression: string,
    milliseconds: number,
  ): Promise<{ value?: unknown; thrown?: string } | undefined> {
    // The marks are put together on the board, so that an echo of the question cannot pass for the answer.
    const id = ++this.lastQuestion;
    const say = (answer: string): string => `print("<<"+${id},JSON.stringify(${answer}),${id}+">>")`;
    this.terminal.write(
      `${NO_ECHO}try{${say(`{value:${expression}}`)}}catch(e){${say(`{thrown:""+(e.message||e)}`)}}\n`,
    );
    const match = await this.terminal.expect(new RegExp(`<<${id} (.*) ${id}>>`), milliseconds);
    // Espruino writes some bytes as escapes that JSON lacks.
    return match && JSON.parse(match[1].replace(/\\\\|\\x(..)/g, (all, hex) => (hex ? `\\u00${hex}` : all)));
  }
}
