import { InputError } from "../input-error";
import { ANSWER_MS, connect, GREETING_MS, stoppedAnswering } from "./connect";
import type { Terminal } from "./terminal";

/** The console silently drops the head of a longer line. */
export const LINE_LIMIT = 255;
/** Printed at each start, just before init.lua runs. */
export const BANNER = /NodeMCU[^\n]* powered by Lua[^\n]*\n/;
const LUA_VERSION = "Lua 5.3";
/** The console cannot cancel a line. This ends whatever was left unfinished, even a string, in a syntax error. */
const SPOIL_LINE = "]]@\n@\n";
const ID_COUNT = 1000;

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
  private lastQuestion = 0;

  private constructor(readonly terminal: Terminal) {}

  static open(port: string, baud?: number): Promise<NodeMcuConsole> {
    return connect(port, baud, {
      create: (terminal) => new NodeMcuConsole(terminal),
      async greet(board) {
        board.terminal.write(SPOIL_LINE);
        const answer = await board.ask("return io and file and node and _VERSION", GREETING_MS);
        if (answer === undefined) return false;
        if (answer.text === LUA_VERSION) return true;
        throw new InputError(
          `the Lua on ${port} is not NodeMCU for ESP32 with ${LUA_VERSION}, io, file and node; flash its default build`,
        );
      },
      explain: (heard) =>
        heard.includes("Uncaught SyntaxError")
          ? `the board on ${port} seems to run Espruino; leave out --target nodemcu, or flash NodeMCU first`
          : `nothing on ${port} answers as NodeMCU does; flash NodeMCU first, or give its speed with --baud`,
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
    this.terminal.drain();
    this.terminal.write(`${SPOIL_LINE}do ${statements} node.restart() end\n`);
    if (!(await this.terminal.expect(BANNER, ANSWER_MS))) throw stoppedAnswering(this.terminal);
  }

  /** `mishap` is a pattern for what the board prints when the question has not reached it whole. */
  private async ask(statements: string, milliseconds: number, mishap = "(?!)"): Promise<Answer | undefined> {
    if (statements.length > STATEMENTS_LIMIT) throw new RangeError(`too long for NodeMCU's console: ${statements}`);
    const id = ++this.lastQuestion % ID_COUNT;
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
