// Writes dist/. A part is built only if its sources or its output differ from what they were after its last build.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import type { OutputOptions, RollupOptions } from "rollup";

const TOOLS = ["package.json", "package-lock.json", "rollup.config.js", "scripts", "build", "common", "firmware"];
const SIMULATOR = [...TOOLS, "catalogue", "sim"];

/** rollup.config.js has the bundles of each. The outputs are in dist/. */
const PARTS = {
  board: { sources: TOOLS, outputs: ["espruino", "pretokenised", "board-only", "inline"] },
  host: {
    sources: [...SIMULATOR, "board", "cli", "emulator", "types", "wiring"],
    outputs: ["host", "types", "nodemcu", "lua-runtime", "scripts.json"],
  },
  web: { sources: [...SIMULATOR, "web"], outputs: ["web"] },
};
type Part = keyof typeof PARTS;

function filesAt(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(`${path}/${name}`));
}

function digest(paths: string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesAt)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

async function bundle(part: Part): Promise<void> {
  const { rollup } = await import("rollup");
  const config = new URL("../rollup.config.js", import.meta.url).href;
  for (const options of (await import(config)).PARTS[part] as RollupOptions[]) {
    await (await rollup(options)).write(options.output as OutputOptions);
  }
}

for (const part of Object.keys(PARTS) as Part[]) {
  const sources = digest(PARTS[part].sources);
  const outputs = PARTS[part].outputs.map((name) => `dist/${name}`);
  const stamp = `dist/.${part}`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === sources + digest(outputs)) continue;
  for (const output of outputs) rmSync(output, { recursive: true, force: true });
  await bundle(part);
  writeFileSync(stamp, sources + digest(outputs));
}
