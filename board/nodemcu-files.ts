import { InputError } from "../common/input-error";
import { damagedLine, STATEMENTS_LIMIT, type NodeMcuConsole } from "./nodemcu-console";
import type { Space } from "./space";
import { damagedInTransit, sum, type Progress } from "./transfer";

/** A file on its way. It gets its real name only once it is verified. */
export const PART = "nematic.part";
/** The one global that an upload uses. */
export const SCRATCH = "_nematic";

const ADLER_MODULUS = 65521;
/** Adler-32, whose two halves never overflow 32 bits, and which is quick enough for the watchdog. */
const DEFINE_CHECKSUM =
  `${SCRATCH}={sum=function(read) local a,b=1,0 for s in read do for i=1,#s do ` +
  `a=(a+s:byte(i))%${ADLER_MODULUS} b=(b+a)%${ADLER_MODULUS} end end return a.." "..b end}`;
const READ_BYTES = 256;
/** SPIFFS gives each file an index page, and each page a header. */
const PAGE_BYTES = 256;
const PAGE_HEADER_BYTES = 5;
/** A little less than a page holds, for the further index pages of a long file. */
const PAGE_DATA_BYTES = 248;

export function checksumOf(text: string): string {
  let [low, high] = [1, 0];
  for (const byte of Buffer.from(text)) {
    low = (low + byte) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return `${low} ${high}`;
}

/** The console would act on a control character, so only printable ASCII is sent. */
function escape(byte: number): string {
  const character = String.fromCharCode(byte);
  if (character === "\n") return "\\n";
  if (character === '"' || character === "\\") return `\\${character}`;
  return /[ -~]/.test(character) ? character : `\\x${byte.toString(16).padStart(2, "0")}`;
}

/** Sends text in pieces, each a string literal in a statement that fills a line. */
export async function sendText(
  board: NodeMcuConsole,
  text: string,
  statementOf: (literal: string) => string,
  progress: Progress,
): Promise<void> {
  const room = STATEMENTS_LIMIT - statementOf('""').length;
  const escaped = Array.from(Buffer.from(text), escape);
  for (let next = 0; next < escaped.length;) {
    const first = next;
    let piece = "";
    while (next < escaped.length && piece.length + escaped[next].length <= room) piece += escaped[next++];
    await board.run(statementOf(`"${piece}"`));
    progress(next - first);
  }
}

/** The files in a NodeMCU board's SPIFFS, where a slash is only part of a name. */
export class BoardFiles {
  private constructor(private readonly board: NodeMcuConsole) {}

  /** It serves until the board restarts. */
  static async open(board: NodeMcuConsole): Promise<BoardFiles> {
    await board.run(DEFINE_CHECKSUM);
    return new BoardFiles(board);
  }

  async exists(name: string): Promise<boolean> {
    return (await this.board.run(`return file.exists("${name}")`)) === "true";
  }

  /** Whether the file is this text, going by a checksum that the board works out. */
  async holds(name: string, text: string): Promise<boolean> {
    const checksum = `${SCRATCH}.sum(io.lines("${name}",${READ_BYTES}))`;
    return (await this.board.run(`return file.exists("${name}") and ${checksum}`)) === checksumOf(text);
  }

  /** The size of each file whose name starts so. */
  async sizes(prefix: string): Promise<Map<string, number>> {
    const lines = await this.board.run(
      `local t="" for n,s in pairs(file.list()) do if n:find("${prefix}",1,true)==1 then t=t..n.."\\t"..s.."\\t" end end return t`,
    );
    return new Map(Array.from(lines.matchAll(/([^\t]+)\t(\d+)\t/g), ([, name, size]) => [name, Number(size)]));
  }

  async remove(...names: string[]): Promise<void> {
    for (const name of names) await this.change(`file.remove(${JSON.stringify(name)})`);
  }

  async space(): Promise<Space> {
    await this.board.run(`file.remove("${PART}")`);
    const free = Number(await this.board.run("return file.fsinfo()"));
    const roomOf = (sizes: number[], pageData: number): number =>
      sum(sizes.map((size) => (1 + Math.ceil(size / pageData)) * PAGE_BYTES));
    return {
      neededFor: (sizes) => roomOf(sizes, PAGE_DATA_BYTES),
      freeWithout: (sizes) => free + roomOf(sizes, PAGE_BYTES - PAGE_HEADER_BYTES),
      unit: "bytes free for files",
      advice: 'list them with file.list() in "nematic repl", and file.remove() some',
    };
  }

  /** Writes the text to PART, and verifies it. */
  async receive(text: string, progress: Progress): Promise<void> {
    await this.board.run(`${SCRATCH}.f=assert(io.open("${PART}","w"))`);
    await sendText(this.board, text, (literal) => `assert(${SCRATCH}.f:write${literal})`, progress);
    await this.board.run(`assert(${SCRATCH}.f:close())`);
    if (await this.holds(PART, text)) return;
    await this.board.run(`file.remove("${PART}")`);
    throw damagedInTransit();
  }

  /** Runs statements only if they arrive undamaged, and at one go, which a lost connection cannot cut in two. */
  async change(statements: string): Promise<void> {
    await this.board.run(`${SCRATCH}.s=[[${statements}]]`);
    const isIntact = `${SCRATCH}.sum(s:gmatch(".+"))=="${checksumOf(statements)}"`;
    const answer = await this.board.run(`local s=${SCRATCH}.s if ${isIntact} then load(s)() return true end`);
    if (answer !== "true") throw damagedLine();
  }

  /** SPIFFS will not rename onto a file, so the old one is first removed, or renamed to `copy`. */
  async replace(name: string, source: string, copy?: string): Promise<void> {
    const makeWay = copy === undefined ? `file.remove("${name}")` : `file.rename("${name}","${copy}")`;
    await this.change(`${makeWay} assert(file.rename("${source}","${name}"),"cannot rename a file")`);
  }

  async checkHolds(name: string, text: string): Promise<void> {
    if (!(await this.holds(name, text))) throw new InputError(`${name} came out damaged on the board; try again`);
  }
}
