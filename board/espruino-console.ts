import { randomInt } from "node:crypto";
import { InputError } from "../common/input-error";
import { ANSWER_MS, connect, GREETING_MS, KNOCK_MS, stoppedAnswering, type OpenOptions } from "./connect";
import { WINDOW, WINDOW_MS, WINDOWS_AWAITED } from "./start";
import type { Terminal } from "./terminal";

const RESET_MS = 300;
const SETTLE_TRIES = 10;
/** At 9600 baud. */
const MS_FOR_EACH_BYTE = 1.1;
const CTRL_C = "\x03";
/** Ctrl-C clears the input line only when the board next rests, and takes along whatever has come by then. */
const CTRL_C_MS = 250;
/** Unlike Ctrl-C, it takes its turn among the characters. */
const ERASE_LINE = "\x1b[2H";
/** At the start of a line, it turns the echo off for that line. */
const NO_ECHO = "\x10";
/** An ESP32 takes in this many bytes at once, and fewer only after a silence of 100 ms. A greeting fits in one batch. */
const BATCH_BYTES = 256;
const IS_WAITING = `"${WINDOW}"in global`;
/** All knocks have this number, since any of them may be the one that is answered. */
const KNOCK = 0;

interface Answer {
  value?: unknown;
  thrown?: string;
}

/** Espruino's prompt, as a way to run code and get its value. */
export class EspruinoConsole {
  version = "";
  isEsp32 = false;
  /** Whether the stored program was stopped, or kept from starting. */
  private isStopped = false;
  private wasCaught = false;
  private bytesInBatch = 0;
  /** Greetings share a number until one is answered, so that a late answer counts. */
  private openGreeting?: number;
  /** A busy board may yet answer the questions of an earlier connection. */
  private lastQuestion = randomInt(1000);

  private constructor(readonly terminal: Terminal) {}

  static open(port: string, options: OpenOptions = {}): Promise<EspruinoConsole> {
    return connect(port, options, {
      runtime: "Espruino",
      create: (terminal) => new EspruinoConsole(terminal),
      greet: (board) => board.greet(options),
      knock: (board) => board.knock(),
      recognise: (heard) =>
        heard.includes("Lua error:") ? `the board on ${port} seems to run NodeMCU; add --target nodemcu` : undefined,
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
    this.isStopped = true;
    // It has only just been reset, and another reset could start the code that locked it.
    if (this.wasCaught) return;
    await this.evaluate("reset()");
    await this.terminal.pause(RESET_MS);
    await this.settle();
  }

  /** Starts the stored program, if it was stopped. */
  async resume(): Promise<void> {
    if (this.isStopped) await this.evaluate("load()");
    this.isStopped = this.wasCaught = false;
  }

  /** Asks whether the stored program is still waiting to start. Gives a pattern for an answer of no. */
  askIfWaiting(): string {
    const id = ++this.lastQuestion;
    this.sendLine(`print("<<"+${id},${IS_WAITING})`);
    return `<<${id} false`;
  }

  private async greet({ keepsProgram }: OpenOptions, windowsLeft = WINDOWS_AWAITED): Promise<boolean> {
    // Only a board that has let a greeting go unanswered is interrupted, and an ESP32 cannot be.
    const isRepeat = this.openGreeting !== undefined;
    if (isRepeat && !this.isEsp32 && !this.wasCaught) {
      this.terminal.write(CTRL_C);
      this.bytesInBatch = CTRL_C.length;
      await this.terminal.pause(CTRL_C_MS);
    }
    this.openGreeting ??= ++this.lastQuestion;
    const hold = keepsProgram ? "" : `&&[clearTimeout(${WINDOW}),delete ${WINDOW}]`;
    const question = `[process.version,typeof ESP32,${IS_WAITING}${hold}]`;
    const answer = await this.ask(question, GREETING_MS, this.openGreeting);
    if (answer?.value === undefined) return false;
    this.openGreeting = undefined;
    // The answer may be to an earlier greeting, with a Ctrl-C and more answers still to come.
    if (isRepeat) await this.settle();
    const [version, typeOfEsp32, isWaiting] = answer.value as [string, string, unknown];
    this.version = version;
    this.isEsp32 = typeOfEsp32 !== "undefined";
    if (!keepsProgram) this.isStopped ||= isWaiting !== false;
    else if (isWaiting) {
      // Only an answer from after the program's start shows that it leaves the prompt free.
      await this.terminal.pause(WINDOW_MS);
      return windowsLeft > 0 && this.greet({ keepsProgram }, windowsLeft - 1);
    }
    return true;
  }

  /** Waits until lines arrive whole, and none is left unanswered. What comes during a reset, or after Ctrl-C, is lost. */
  private async settle(): Promise<void> {
    const id = ++this.lastQuestion;
    for (let tries = 0; tries < SETTLE_TRIES; tries++) {
      if (!(await this.ask("0", GREETING_MS, id))) continue;
      if (tries > 0) await this.evaluate("0");
      return;
    }
    throw stoppedAnswering(this.terminal);
  }

  private async knock(): Promise<boolean> {
    const answer = await this.ask(`[clearTimeout(),clearWatch(),delete global.${WINDOW}]`, KNOCK_MS, KNOCK);
    return (this.isStopped = this.wasCaught = answer !== undefined);
  }

  /** On what is or may be an ESP32, spaces fill the batch, so that the line is taken in at once and in one piece. */
  private sendLine(code: string): void {
    const line = ERASE_LINE + NO_ECHO + code;
    const pads = this.isEsp32 || this.version === "";
    const spaces = pads ? BATCH_BYTES - 1 - ((this.bytesInBatch + line.length) % BATCH_BYTES) : 0;
    this.bytesInBatch = 0;
    this.terminal.write(`${line}${" ".repeat(spaces)}\n`);
  }

  private async ask(expression: string, milliseconds: number, id = ++this.lastQuestion): Promise<Answer | undefined> {
    // The marks are put together on the board, so that an echo of the question cannot pass for the answer.
    const say = (answer: string): string => `print("<<"+${id},JSON.stringify(${answer}),${id}+">>")`;
    this.sendLine(`try{${say(`{value:${expression}}`)}}catch(e){${say(`{thrown:""+(e.message||e)}`)}}`);
    const match = await this.terminal.expect(new RegExp(`<<${id} (.*) ${id}>>`), milliseconds);
    // Espruino writes some bytes as escapes that JSON lacks.
    return match && JSON.parse(match[1].replace(/\\\\|\\x(..)/g, (all, hex) => (hex ? `\\u00${hex}` : all)));
  }
}
