// A page of ESP-IDF's non-volatile storage: a header, two bits of state for each entry, and the entries.
import { crc32 } from "node:zlib";
import { ERASED } from "../storage.js";

const PAGE_BYTES = 4096;
const ENTRY_BYTES = 32;
const ACTIVE = 0xfffffffe;
const STATES = 32;
const FIRST_ENTRY = 64;
const [U8, U32] = [0x01, 0x04];
const NAMESPACE_INDEX = 1;

const checksum = (...parts) => crc32(Buffer.concat(parts), 0xffffffff);

function entry(namespace, type, key, value) {
  const bytes = Buffer.alloc(ENTRY_BYTES, ERASED);
  bytes.set([namespace, type, 1]);
  bytes.write(key.padEnd(16, "\0"), 8);
  bytes.writeUIntLE(value, 24, type === U8 ? 1 : 4);
  bytes.writeUInt32LE(checksum(bytes.subarray(0, 4), bytes.subarray(8)), 4);
  return bytes;
}

/** A page that holds these 32-bit values in one namespace. */
export function nvsPage(namespace, values) {
  const page = Buffer.alloc(PAGE_BYTES, ERASED);
  page.writeUInt32LE(ACTIVE, 0);
  page.writeUInt32LE(0, 4);
  page.writeUInt32LE(checksum(page.subarray(4, 28)), 28);
  const entries = Object.entries(values).map(([key, value]) => entry(NAMESPACE_INDEX, U32, key, value));
  [entry(0, U8, namespace, NAMESPACE_INDEX), ...entries].forEach((bytes, index) => {
    page.set(bytes, FIRST_ENTRY + index * ENTRY_BYTES);
    // Clearing the lower bit marks it as written.
    page[STATES + (index >> 2)] &= ~(1 << (2 * (index % 4)));
  });
  return page;
}
