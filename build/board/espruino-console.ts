import { InputError } from "../input-error";
import { ANSWER_MS, connect, GREETING_MS, stoppedAnswering } from "./connect";
import type { Terminal } from "./terminal";

const RESET_MS = 300;
const RESET_TRIES = 3;
/** At 9600 baud. */
const MS_FOR_EACH_BYTE = 1.1;
const CLEAR_LINE = "\x03";
/** At the start of a line, it turns the echo off for that line. */
const NO_ECHO = "\x10";

/** Espruino's prompt, as a way to run code and get its value. */
export class EspruinoConsole {
  private lastQuestion = 0;

  private constructor(readonly terminal: Terminal) {}

  static open(port: string, baud?: number): Promise<EspruinoConsole> {
    return connect(port, baud, {
      create: (terminal) => new EspruinoConsole(terminal),
      async greet(board) {
        board.terminal.write(CLEAR_LINE);
        return (await board.ask("process.version", GREETING_MS)) !== undefined;
      },
      explain: (heard) =>
        heard.includes("Lua error:")
          ? `the board on ${port} seems to run NodeMCU; add --target nodemcu`
          : `nothing on ${port} answers as Espruino does; flash Espruino first, or give its speed with --baud`,
    });
  }

  /** Runs an expression of one line, and returns its value by way of JSON. What it throws is thrown here. */
  async evaluate<Value>(expression: string, milliseconds = ANSWER_MS): Promise<Value> {
    const answer = await this.ask(expression, milliseconds + expression.length * MS_FOR_EACH_BYTE);
    if (answer === undefined) throw stoppedAnswering(this.terminal);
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
