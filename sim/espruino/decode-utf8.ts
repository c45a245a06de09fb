import type { Processor } from "./processor";

const CALL_US = 100;
const LOOKUP_US = 20;

/** E.decodeUTF8. As on the firmware, a lead byte takes the bytes after it whatever they are, and zeros past the end. */
export function decodeUtf8Loosely(processor: Processor, text: string, lookup: unknown, missing: unknown): string {
  if (typeof text !== "string") processor.fail("First argument must be String");
  let decoded = "";
  let lookups = 0;
  for (let at = 0; at < text.length;) {
    let point = text.charCodeAt(at++) & 0xff;
    let following = point < 0xc0 || point >= 0xf8 ? 0 : point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3;
    if (following > 0) point &= 0x3f >> following;
    for (; following > 0; following--) point = (point << 6) | (text.charCodeAt(at++) & 0x3f);
    if (point <= 0xff) {
      decoded += String.fromCharCode(point);
      continue;
    }
    lookups++;
    const found = Object(lookup)[point] ?? (typeof missing === "function" ? missing(point) : undefined);
    decoded += found ?? (typeof missing === "string" ? missing : "");
  }
  processor.spend(CALL_US + lookups * LOOKUP_US);
  return decoded;
}
