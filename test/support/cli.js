import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../../bin/nematic.js", import.meta.url));

const folder = mkdtempSync(join(tmpdir(), "nematic-test-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
let count = 0;
// `upload` remembers programs there.
process.env.XDG_CACHE_HOME = join(folder, "cache");

/** A new path outside the checkout, with these contents if any are given. */
export function scratchFile(name, contents) {
  const path = join(folder, `${++count}-${name}`);
  if (contents !== undefined) writeFileSync(path, contents);
  return path;
}

/** A new folder with these files, by their paths in it. */
export function scratchFolder(files, parent = folder) {
  const path = join(parent, `${++count}-folder`);
  mkdirSync(path);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), contents);
  }
  return path;
}

function run({ input = "", cwd }, words) {
  return new Promise((resolve) => {
    const finish = (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr });
    execFile(process.execPath, [BIN, ...words], { maxBuffer: Infinity, cwd }, finish).stdin.end(input);
  });
}

/** Each of these runs the built command. */
export const nematic = (...words) => run({}, words);
export const nematicFed = (input, ...words) => run({ input }, words);
export const nematicIn = (cwd, ...words) => run({ cwd }, words);

export async function nematicJson(...words) {
  const { status, stdout, stderr } = await nematic(...words, "--json");
  if (stdout === "") throw new Error(`No JSON, and status ${status}: ${stderr}`);
  return { status, ...JSON.parse(stdout) };
}
