import { crc32 } from "node:zlib";
import { InputError } from "../input-error";
import type { EspruinoConsole } from "./espruino-console";
import { damagedInTransit, type Progress } from "./transfer";

export const STORAGE = 'require("Storage")';
/** Small enough for the input line of a board with little RAM. */
const CHUNK_BYTES = 768;
const HEADER_BYTES = 32;
/** Espruino may first have to erase and compact its flash. */
const WRITE_MS = 30000;

export function chunksOf(text: string): { offset: number; chunk: string }[] {
  const offsets = Array.from({ length: Math.ceil(text.length / CHUNK_BYTES) }, (_, index) => index * CHUNK_BYTES);
  return offsets.map((offset) => ({ offset, chunk: text.slice(offset, offset + CHUNK_BYTES) }));
}

/** Whether a string on the board is this text, going by a checksum that the board works out. */
export async function boardHolds(board: EspruinoConsole, expression: string, text: string): Promise<boolean> {
  const checksum = await board.evaluate<number>(`E.CRC32(${expression}||"")`);
  return checksum >>> 0 === crc32(Buffer.from(text, "latin1"));
}

/** The files in an Espruino board's Storage. Their contents are ASCII. */
export class BoardStorage {
  constructor(private readonly board: EspruinoConsole) {}

  list(): Promise<string[]> {
    return this.board.evaluate(`${STORAGE}.list()`);
  }

  holds(name: string, text: string): Promise<boolean> {
    return boardHolds(this.board, `${STORAGE}.read("${name}")`, text);
  }

  async erase(...names: string[]): Promise<void> {
    if (names.length > 0) await this.run(`${JSON.stringify(names)}.forEach(n=>${STORAGE}.erase(n))`);
  }

  /** Throws unless new files of these sizes fit beside all that is there. */
  async checkRoom(sizes: number[]): Promise<void> {
    const needed = sizes.reduce((sum, size) => sum + HEADER_BYTES + Math.ceil(size / 8) * 8, 0);
    const { freeBytes, trashBytes } = await this.board.evaluate<Record<string, number>>(`${STORAGE}.getStats()`);
    if (needed <= freeBytes + trashBytes) return;
    throw new InputError(
      `the board has ${freeBytes + trashBytes} bytes of Storage free, and this needs ${needed}; ` +
        `list its files with ${STORAGE}.list() in "nematic repl", and erase some`,
    );
  }

  /** Writes a file that does not exist yet, and verifies it. */
  async create(name: string, text: string, progress: Progress): Promise<void> {
    for (const { offset, chunk } of chunksOf(text)) {
      await this.run(`${STORAGE}.write("${name}",${JSON.stringify(chunk)},${offset},${text.length})`);
      progress(chunk.length);
    }
    if (await this.holds(name, text)) return;
    await this.erase(name);
    throw damagedInTransit();
  }

  /** One line on the board, which a lost connection cannot cut in two. */
  async run(expression: string): Promise<void> {
    await this.board.evaluate(expression, WRITE_MS);
  }
}
