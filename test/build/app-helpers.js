import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compileApp } from "../../build/app/compile";

const LIBRARY = {
  modules: { "nematic/char": "exports.connect=function(o){return o}", "nematic/modules": "exports.SMALL={cols:8}" },
  inline: { "nematic/modules": "export const SMALL = { cols: 8 }; export const LARGE = { cols: 40 };" },
};

/** Compiles the first of some files, given by name, or one program as app.ts. */
export async function compile(source) {
  const files = typeof source === "string" || Buffer.isBuffer(source) ? { "app.ts": source } : source;
  const folder = mkdtempSync(join(tmpdir(), "nematic-app-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await compileApp(join(folder, Object.keys(files)[0]), LIBRARY);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
