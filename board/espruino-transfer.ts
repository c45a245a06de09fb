// Gets bytes onto an Espruino board. Text is bytes here, one to a character, and any of them may occur.
import { crc32 } from "node:zlib";
import { escapeBytes } from "../build/app/text";
import { InputError } from "../common/input-error";
import type { EspruinoConsole } from "./espruino-console";
import { damagedInTransit, type Progress } from "./transfer";

/** Small enough for the input line of a board with little RAM. */
export const CHUNK_BYTES = 768;
/** The global that holds a text in the board's RAM. */
export const RECEIVED = "$code";
/** How much of a block of RAM holds text. */
const TEXT_SHARE = 0.7;

/** An expression for these bytes, in printable ASCII, since the console acts on the rest. */
function literalOf(bytes: string): string {
  const [quoted, encoded] = [`"${escapeBytes(bytes.replace(/["\\]/g, "\\$&"))}"`, `atob("${btoa(bytes)}")`];
  return quoted.length <= encoded.length ? quoted : encoded;
}

export function chunksOf(text: string): { offset: number; length: number; literal: string }[] {
  return Array.from({ length: Math.ceil(text.length / CHUNK_BYTES) }, (_, index) => {
    const offset = index * CHUNK_BYTES;
    const chunk = text.slice(offset, offset + CHUNK_BYTES);
    return { offset, length: chunk.length, literal: literalOf(chunk) };
  });
}

/** Whether a string on the board is this text, going by a checksum that the board works out. */
export async function boardHolds(board: EspruinoConsole, expression: string, text: string): Promise<boolean> {
  const checksum = await board.evaluate<number>(`E.CRC32(${expression}||"")`);
  return checksum >>> 0 === crc32(Buffer.from(text, "latin1"));
}

/** Throws, with this advice, unless the board's RAM has room for so much text. */
export async function checkRam(board: EspruinoConsole, bytes: number, advice: string): Promise<void> {
  const { free, blocksize } = await board.evaluate<Record<string, number>>("process.memory()");
  const needed = Math.ceil(bytes / (TEXT_SHARE * blocksize));
  if (needed > free)
    throw new InputError(`this needs about ${needed} blocks of RAM, and the board has ${free}; ${advice}`);
}

/** Puts the text into RECEIVED, and verifies it. */
export async function receive(board: EspruinoConsole, text: string, progress: Progress): Promise<void> {
  await board.evaluate(`(global.${RECEIVED}="",0)`);
  for (const { length, literal } of chunksOf(text)) {
    await board.evaluate(`(${RECEIVED}+=${literal},0)`);
    progress(length);
  }
  if (!(await boardHolds(board, RECEIVED, text))) throw damagedInTransit();
}
