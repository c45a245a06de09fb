import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../../bin/nematic.js", import.meta.url));

const folder = mkdtempSync(join(tmpdir(), "nematic-test-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
let count = 0;

/** A new path outside the checkout, with these contents if any are given. */
export function scratchFile(name, contents) {
  const path = join(folder, `${++count}-${name}`);
  if (contents !== undefined) writeFileSync(path, contents);
  return path;
}

/** Runs the built command, with this text as its input. */
export function nematicFed(input, ...words) {
  return new Promise((resolve) => {
    const finish = (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr });
    execFile(process.execPath, [BIN, ...words], { maxBuffer: Infinity }, finish).stdin.end(input);
  });
}

export function nematic(...words) {
  return nematicFed("", ...words);
}

export async function nematicJson(...words) {
  const { status, stdout, stderr } = await nematic(...words, "--json");
  if (stdout === "") throw new Error(`No JSON, and status ${status}: ${stderr}`);
  return { status, ...JSON.parse(stdout) };
}
