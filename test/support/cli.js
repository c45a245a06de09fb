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

/** Runs the built command. */
export function nematic(...words) {
  return new Promise((resolve) => {
    execFile(process.execPath, [BIN, ...words], { maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export async function nematicJson(...words) {
  const { status, stdout, stderr } = await nematic(...words, "--json");
  if (stdout === "") throw new Error(`No JSON, and status ${status}: ${stderr}`);
  return { status, ...JSON.parse(stdout) };
}
