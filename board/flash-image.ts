// Renames the files that start a program, in a copy of an ESP32's flash. No file loses a byte.
import { InputError } from "../common/input-error";
import { fileSpan, HEADER_BYTES, NAME_BYTES, SIZE_BYTES, WORD } from "../common/storage-layout";
import { BOOT_FILE, OTHER_PROGRAMS } from "./espruino-upload";
import { BOOT_FILE as LUA_BOOT_FILE } from "./nodemcu-upload";

const SECTOR_BYTES = 4096;
const PARTITION = { table: 0x8000, bytes: 32, magic: 0x50aa, type: 2, subtype: 3, start: 4, size: 8, label: 12 };
const LABEL_BYTES = 16;
const DATA_TYPE = 1;
const SPIFFS_SUBTYPE = 0x82;
/** What erased flash gives as a Storage file's size. */
const ERASED_SIZE = 0xffffff;
/** A file's name is in the first page of its index. The flags are those of such a page that is whole and not deleted. */
const SPIFFS = { pageBytes: 256, indexBit: 0x8000, span: 2, flags: 4, liveIndex: 0xf8, name: 13, nameBytes: 32 };
/** Espruino runs these before any program. They are more often settings than the cause of a loop. */
const EARLY_FILES = [".bootPowerOn", ".boot0", ".boot1", ".boot2", ".boot3"];

interface Unlocked {
  renamed: { from: string; to: string }[];
  /** The sectors to write back, and where. */
  address: number;
  sectors: Buffer;
}

interface FileSystem {
  /** Where each file's name is in the flash. */
  names: number[];
  nameBytes: number;
  startFiles: string[];
  nameAside(name: string, number: number): string;
}

function textAt(flash: Buffer, at: number, bytes: number): string {
  return flash.toString("latin1", at, at + bytes).replace(/\0[^]*/, "");
}

function readStorage(flash: Buffer, start: number, end: number, all: boolean): FileSystem {
  const names: number[] = [];
  for (let at = start; at + HEADER_BYTES <= end;) {
    const size = flash.readUIntLE(at, SIZE_BYTES);
    // Older releases of Espruino left the rest of a page empty.
    if (size === ERASED_SIZE || size === 0) at += SECTOR_BYTES - (at % SECTOR_BYTES);
    else {
      names.push(at + WORD);
      at += fileSpan(size);
    }
  }
  return {
    names,
    nameBytes: NAME_BYTES,
    startFiles: [BOOT_FILE, ...OTHER_PROGRAMS, ...(all ? EARLY_FILES : [])],
    nameAside: (name, number) => `${name.slice(1)}.old${number}`,
  };
}

function readSpiffs(flash: Buffer, start: number, end: number): FileSystem {
  const names: number[] = [];
  for (let at = start; at < end; at += SPIFFS.pageBytes) {
    // The first page of each block lists the others.
    if (at % SECTOR_BYTES === 0) continue;
    const isIndex = (flash.readUInt16LE(at) & SPIFFS.indexBit) !== 0 && flash[at + SPIFFS.flags] === SPIFFS.liveIndex;
    if (isIndex && flash.readUInt16LE(at + SPIFFS.span) === 0) names.push(at + SPIFFS.name);
  }
  return {
    names,
    nameBytes: SPIFFS.nameBytes,
    startFiles: [LUA_BOOT_FILE, `/${LUA_BOOT_FILE}`],
    nameAside: (name, number) => name.replace(".", `.old${number}.`),
  };
}

function findFileSystem(flash: Buffer, all: boolean): FileSystem {
  const hasEntry = (at: number): boolean =>
    at + PARTITION.bytes <= flash.length && flash.readUInt16LE(at) === PARTITION.magic;
  for (let at = PARTITION.table; hasEntry(at); at += PARTITION.bytes) {
    if (flash[at + PARTITION.type] !== DATA_TYPE) continue;
    const isSpiffs = flash[at + PARTITION.subtype] === SPIFFS_SUBTYPE;
    if (!isSpiffs && textAt(flash, at + PARTITION.label, LABEL_BYTES) !== "storage") continue;
    const start = flash.readUInt32LE(at + PARTITION.start);
    const end = start + flash.readUInt32LE(at + PARTITION.size);
    if (end > flash.length)
      throw new InputError(`the copy has ${flash.length} bytes, and the board's files end at ${end}; read that many`);
    return isSpiffs ? readSpiffs(flash, start, end) : readStorage(flash, start, end, all);
  }
  throw new InputError("this is not the flash of an ESP32 with Espruino or NodeMCU, read from address 0");
}

/** With `all`, Espruino's early boot files are set aside too. */
export function unlockImage(original: Buffer, { all = false } = {}): Unlocked {
  const flash = Buffer.from(original);
  const { names, nameBytes, startFiles, nameAside } = findFileSystem(flash, all);
  const nameAt = (at: number): string => textAt(flash, at, nameBytes);
  const places = names.filter((at) => startFiles.includes(nameAt(at)));
  if (places.length === 0) {
    const hasEarly = names.some((at) => EARLY_FILES.includes(nameAt(at)));
    throw new InputError(`the board starts no program${hasEarly ? ", but it has early boot files; add --all" : ""}`);
  }
  const renamed = places.map((at) => {
    const from = nameAt(at);
    let number = 1;
    while (names.map(nameAt).includes(nameAside(from, number))) number++;
    const to = nameAside(from, number);
    flash.write(to.padEnd(nameBytes, "\0"), at, "latin1");
    return { from, to };
  });
  const address = Math.floor(places[0] / SECTOR_BYTES) * SECTOR_BYTES;
  const end = Math.ceil((places[places.length - 1] + nameBytes) / SECTOR_BYTES) * SECTOR_BYTES;
  return { renamed, address, sectors: flash.subarray(address, end) };
}
