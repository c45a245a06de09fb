// Remembers the programs that were uploaded from this computer, so that `repl` can trace a board's errors.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { tabulate, type Locate } from "../common/place";
import type { Sent } from "./source-places";

/** The global in which a program leaves its number. On Espruino a name this short takes one block. */
export const STAMP = "_nmt";
const KEPT_PROGRAMS = 50;

export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "nematic");
}

function keep(stamp: number, sent: Sent): void {
  mkdirSync(cacheFolder(), { recursive: true });
  writeFileSync(join(cacheFolder(), `${stamp}.json`), JSON.stringify(sent));
  const files = readdirSync(cacheFolder()).map((name) => join(cacheFolder(), name));
  files.sort((one, other) => statSync(other).mtimeMs - statSync(one).mtimeMs);
  for (const file of files.slice(KEPT_PROGRAMS)) rmSync(file);
}

/** Makes a program set the stamp as it starts, in words that both runtimes take, and remembers it. */
export function stamped(code: string, locate: Locate): Sent {
  const places = tabulate(code, locate);
  // NodeMCU's integers have 32 bits, with a sign.
  const stamp = crc32(JSON.stringify([code, places])) >>> 1;
  const statement = `${STAMP}=${stamp};`;
  for (const entry of places) if (entry[0] === 1 && entry[1] > 1) entry[1] += statement.length;
  const sent = { code: statement + code, places };
  try {
    keep(stamp, sent);
  } catch {
    // An upload does not need it.
  }
  return sent;
}

export function recall(stamp: unknown): Sent | undefined {
  try {
    return JSON.parse(readFileSync(join(cacheFolder(), `${Number(stamp)}.json`), "utf8"));
  } catch {
    return undefined;
  }
}
