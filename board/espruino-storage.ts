import { InputError } from "../common/input-error";
import { fileSpan, WORD } from "../common/storage-layout";
import type { EspruinoConsole } from "./espruino-console";
import { boardHolds, CHUNK_BYTES, chunksOf, receive, RECEIVED } from "./espruino-transfer";
import type { Space } from "./space";
import { damagedInTransit, sum, type Progress } from "./transfer";

export const STORAGE = 'require("Storage")';
/** Espruino may first have to erase and compact its flash. */
const WRITE_MS = 60000;
/** Compacting holds a page of flash in RAM, or all the files if that is less. Only an ARM has pages too large for that. */
const MEASURE_RAM =
  '(m=>[m.total*m.blocksize,m.flash_code_start?require("Flash").getPage(m.flash_code_start).length:0])(process.memory())';
/** What the interpreter needs meanwhile. */
const SPARE_RAM_BYTES = 4096;

/** Files are padded to a word, and on a few chips to two. */
function spanOf(sizes: number[], alignment = 2 * WORD): number {
  return sum(sizes.map((size) => fileSpan(size, alignment)));
}

/** The files in an Espruino board's Storage. Their contents are bytes, one to a character. */
export class BoardStorage {
  constructor(private readonly board: EspruinoConsole) {}

  /** The size of each file whose name starts with one of these. */
  async sizes(...prefixes: string[]): Promise<Map<string, number>> {
    const names = `${STORAGE}.list(undefined,{sf:false}).filter(n=>${JSON.stringify(prefixes)}.some(p=>n.startsWith(p)))`;
    return new Map(await this.board.evaluate<[string, number][]>(`${names}.map(n=>[n,${STORAGE}.read(n).length])`));
  }

  holds(name: string, text: string): Promise<boolean> {
    return boardHolds(this.board, `${STORAGE}.read("${name}")`, text);
  }

  async erase(...names: string[]): Promise<void> {
    if (names.length > 0) await this.run(`${JSON.stringify(names)}.forEach(n=>${STORAGE}.erase(n))`);
  }

  async space(): Promise<Space> {
    const [{ freeBytes, trashBytes, fileBytes }, [ramBytes, pageBytes]] = await this.board.evaluate<
      [Record<string, number>, number[]]
    >(`[${STORAGE}.getStats(),${MEASURE_RAM}]`);
    return {
      neededFor: (sizes) => spanOf(sizes),
      freeWithout(sizes) {
        const freed = spanOf(sizes, WORD);
        const canCompact = Math.min(fileBytes - freed, pageBytes) + SPARE_RAM_BYTES <= ramBytes;
        return canCompact ? freeBytes + trashBytes + freed : freeBytes;
      },
      unit: "bytes of Storage free",
      advice: `list its files with ${STORAGE}.list() in "nematic repl", and erase some`,
    };
  }

  /** Wins back the room of erased files, if new files of these sizes need it. Espruino alone gives up too soon. */
  async makeRoom(sizes: number[]): Promise<void> {
    await this.run(this.compactionFor(sizes));
  }

  /** Writes a file that does not exist yet, and verifies it. A lost connection leaves it incomplete. */
  async create(name: string, text: string, progress: Progress): Promise<void> {
    for (const { offset, length, literal } of chunksOf(text)) {
      await this.run(`${STORAGE}.write("${name}",${literal},${offset},${text.length})`);
      progress(length);
    }
    if (await this.holds(name, text)) return;
    await this.erase(name);
    throw damagedInTransit();
  }

  /** Replaces a file whole or not at all. The text waits in RAM until it is verified, so it needs no spare Storage. */
  async replace(name: string, text: string, progress: Progress): Promise<void> {
    // While the RAM is still free.
    await this.makeRoom([text.length]);
    await receive(this.board, text, progress);
    const write = `${STORAGE}.write("${name}",t.substr(i,${CHUNK_BYTES}),i,${text.length})`;
    await this.run(
      `(t=>{delete global.${RECEIVED};${STORAGE}.erase("${name}");${this.compactionFor([text.length])};` +
        `for(var i=0;i<${text.length};i+=${CHUNK_BYTES})${write}})(${RECEIVED})`,
    );
    if (!(await this.holds(name, text)))
      throw new InputError(`${name} came out damaged in the board's flash; try again`);
  }

  /** One line on the board, which a lost connection cannot cut in two. */
  async run(expression: string): Promise<void> {
    await this.board.evaluate(expression, WRITE_MS);
  }

  private compactionFor(sizes: number[]): string {
    return `${STORAGE}.getStats().freeBytes<${spanOf(sizes)}&&${STORAGE}.compact()`;
  }
}
