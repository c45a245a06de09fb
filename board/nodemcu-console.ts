import { InputError } from "../common/input-error";
import { ANSWER_MS, connect, GREETING_MS, KNOCK_MS, stoppedAnswering, type OpenOptions } from "./connect";
import { WINDOW, WINDOW_MS, WINDOWS_AWAITED } from "./start";
import type { Terminal } from "./terminal";

/** The console silently drops the head of a longer line. */
export const LINE_LIMIT = 255;
/** Printed at each start, just before init.lua runs. */
export const BANNER = /NodeMCU[^\n]* powered by Lua[^\n]*\n/;
const LUA_VERSION = "Lua 5.3";
/** The console cannot cancel a line. This ends whatever was left unfinished, even a string, in a syntax error. */
const SPOIL_LINE = "]]@\n@\n";
const ID_COUNT = 1000;
/** All knocks have this number, since any of them may be the one that is answered. */
const KNOCK = 0;
/** A running timer is held in the registry. */
export const STOP_TIMERS =
  'local r=debug.getregistry() for _,t in pairs(r) do if r["tmr.timer"] and getmetatable(t)==r["tmr.timer"] then ' +
  `t:unregister() end end ${WINDOW}=nil`;
const WAITING = "waiting";

interface Answer {
  isOk: boolean;
  text: string;
}

/** The mark is put together on the board, so that an echo cannot pass for the answer. No part of it runs alone. */
function questionOf(id: number, statements: string): string {
  return `do local k,v=pcall(function() ${statements} end) print("<<"..${id},k,v,">>") end`;
}

/** The longest statements that fit in a line. */
export const STATEMENTS_LIMIT = LINE_LIMIT - questionOf(ID_COUNT - 1, "").length;

export function damagedLine(): InputError {
  return new InputError("a line reached the board damaged; try again, perhaps with another cable");
}

/** NodeMCU's prompt, as a way to run Lua and get its value. */
export class NodeMcuConsole {
  /** Whether it was caught at a reset, and has had its timers stopped. */
  wasCaught = false;
  private lastQuestion = 0;

  private constructor(readonly terminal: Terminal) {}

  static open(port: string, options: OpenOptions = {}): Promise<NodeMcuConsole> {
    return connect(port, options, {
      runtime: "NodeMCU",
      create: (terminal) => new NodeMcuConsole(terminal),
      greet: (board) => board.greet(options),
      knock: (board) => board.knock(),
      recognise: (heard) =>
        heard.includes("Uncaught SyntaxError")
          ? `the board on ${port} seems to run Espruino; leave out --target nodemcu, or flash NodeMCU first`
          : undefined,
    });
  }

  /** Runs statements, and gives what they return as `print` shows it. What they throw is thrown here. */
  async run(statements: string): Promise<string> {
    const answer = await this.ask(statements, ANSWER_MS, `Lua error:|${BANNER.source}|>> $`);
    if (answer === undefined) throw stoppedAnswering(this.terminal);
    if (!answer.isOk) throw new InputError(`the board says: ${answer.text}`);
    return answer.text;
  }

  /** Returns as init.lua starts. The statements run in the same line, just before the restart. */
  async restart(statements = ""): Promise<void> {
    this.wasCaught = false;
    this.terminal.drain();
    this.terminal.write(`${SPOIL_LINE}do ${statements} node.restart() end\n`);
    if (!(await this.terminal.expect(BANNER, ANSWER_MS))) throw stoppedAnswering(this.terminal);
  }

  /** Asks whether the stored program is still waiting to start. Gives a pattern for an answer of no. */
  askIfWaiting(): string {
    const id = this.nextId();
    this.terminal.write(`print("<<"..${id},${WINDOW})\n`);
    return `<<${id}\\tnil`;
  }

  private async greet({ keepsProgram }: OpenOptions, windowsLeft = WINDOWS_AWAITED): Promise<boolean> {
    this.terminal.write(SPOIL_LINE);
    const ifWaiting = keepsProgram ? `return "${WAITING}"` : `${WINDOW}:unregister() ${WINDOW}=nil`;
    const answer = await this.ask(
      `if ${WINDOW} then ${ifWaiting} end return io and file and node and _VERSION`,
      GREETING_MS,
    );
    if (answer === undefined) return false;
    if (answer.text === LUA_VERSION) return true;
    if (answer.text === WAITING) {
      // Only an answer from after the program's start shows that it leaves the prompt free.
      await this.terminal.pause(WINDOW_MS);
      return windowsLeft > 0 && this.greet({ keepsProgram }, windowsLeft - 1);
    }
    throw new InputError(
      `the Lua on ${this.terminal.link.name} is not NodeMCU for ESP32 with ${LUA_VERSION}, io, file and node; flash its default build`,
    );
  }

  private async knock(): Promise<boolean> {
    this.terminal.write(SPOIL_LINE);
    return (this.wasCaught = (await this.ask(STOP_TIMERS, KNOCK_MS, undefined, KNOCK)) !== undefined);
  }

  private nextId(): number {
    return (this.lastQuestion = (this.lastQuestion % (ID_COUNT - 1)) + 1);
  }

  /** `mishap` is a pattern for what the board prints when the question has not reached it whole. */
  private async ask(
    statements: string,
    milliseconds: number,
    mishap = "(?!)",
    id = this.nextId(),
  ): Promise<Answer | undefined> {
    if (statements.length > STATEMENTS_LIMIT) throw new RangeError(`too long for NodeMCU's console: ${statements}`);
    this.terminal.write(`${questionOf(id, statements)}\n`);
    // A mishap counts only at the start of a line: the echo may hold any words.
    const pattern = new RegExp(`<<${id}\\t(true|false)\\t([^]*?)\\t>>\\r?\\n|\\n(?:${mishap})`);
    const match = await this.terminal.expect(pattern, milliseconds);
    if (match === undefined) return undefined;
    if (match[1] !== undefined) return { isOk: match[1] === "true", text: match[2] };
    throw BANNER.test(match[0])
      ? new InputError("the board restarted by itself; check its supply, and try again")
      : damagedLine();
  }
}
