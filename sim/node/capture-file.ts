import { open, stat, type FileHandle } from "node:fs/promises";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { printable, type Capture } from "../capture/capture";
import { openSigrok, type Member } from "../capture/sigrok";
import { openVcd } from "../capture/vcd";
import { SetupError } from "../setup-error";

const PIECE_BYTES = 16384;
const MOST_MEMBERS = 100000;

/** By its byte-order mark, or else by where the first character's zero byte is. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || (first === 0 && second !== 0)) return "utf-16be";
  return first === 0xff || (first !== 0 && second === 0) ? "utf-16le" : "utf-8";
}

async function* textOf(file: FileHandle, encoding: string): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding);
  const buffer = new Uint8Array(PIECE_BYTES);
  for (let position = 0; ;) {
    const { bytesRead } = await file.read(buffer, 0, PIECE_BYTES, position);
    yield decoder.decode(buffer.subarray(0, bytesRead), { stream: bytesRead > 0 });
    if (bytesRead === 0) return;
    position += bytesRead;
  }
}

function damaged(error: unknown): SetupError {
  const cause = (error as Error).message.split(/[.:] /)[0].replace(/\p{C}/gu, "?");
  return new SetupError(`its zip archive is truncated or damaged (${cause})`);
}

async function* bytesOf(zip: ZipFile, entry: Entry): AsyncIterable<Uint8Array> {
  let checksum = 0;
  try {
    const stream = await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(entry);
    for await (const bytes of stream as AsyncIterable<Buffer>) {
      checksum = crc32(bytes, checksum);
      yield bytes;
    }
  } catch (error) {
    throw damaged(error);
  }
  if (checksum !== entry.crc32) throw damaged(new Error(`${printable(entry.fileName)} fails its checksum`));
}

function openZip(path: string): Promise<ZipFile> {
  return new Promise((resolve, reject) =>
    yauzl.open(path, { lazyEntries: true, autoClose: false }, (error, zip) =>
      error ? reject(damaged(error)) : resolve(zip),
    ),
  );
}

function membersOf(zip: ZipFile): Promise<Map<string, Member>> {
  if (zip.entryCount > MOST_MEMBERS) throw new SetupError(`its archive is past the limit of ${MOST_MEMBERS} files`);
  const members = new Map<string, Member>();
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: Entry) => {
      members.set(entry.fileName, { size: entry.uncompressedSize, bytes: () => bytesOf(zip, entry) });
      zip.readEntry();
    });
    zip.on("end", () => resolve(members));
    zip.on("error", (error) => reject(damaged(error)));
    zip.readEntry();
  });
}

async function withFile<Result>(path: string, use: (capture: Capture) => Promise<Result>): Promise<Result> {
  if (!(await stat(path)).isFile()) throw new SetupError("it is no regular file, and a capture is read twice");
  const file = await open(path);
  let zip: ZipFile | undefined;
  try {
    const { buffer: start } = await file.read(Buffer.alloc(2), 0, 2, 0);
    if (start.toString("latin1") !== "PK") return await use(await openVcd(() => textOf(file, encodingOf(start))));
    zip = await openZip(path);
    return await use(await openSigrok(await membersOf(zip)));
  } finally {
    zip?.close();
    await file.close();
  }
}

/** Opens a VCD or a sigrok .sr, told apart by their contents, for as long as `use` takes. */
export async function withCapture<Result>(path: string, use: (capture: Capture) => Promise<Result>): Promise<Result> {
  try {
    return await withFile(path, use);
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!(error instanceof SetupError) && syscall === undefined) throw error;
    throw new SetupError(`cannot replay ${path}: ${code === "ENOENT" ? "there is no such file" : message}`);
  }
}
