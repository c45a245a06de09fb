import { join } from "node:path";
import { compileApp } from "../../build/app/compile";
import { scratchFolder } from "../support/cli.js";

const LIBRARY = {
  modules: { "nematic/char": "exports.connect=function(o){return o}", "nematic/modules": "exports.SMALL={cols:8}" },
  inline: { "nematic/modules": "export const SMALL = { cols: 8 }; export const LARGE = { cols: 40 };" },
};

/** The path of the first of some files, given by name, or of one program as app.ts. */
export function saved(source) {
  const files = typeof source === "string" || Buffer.isBuffer(source) ? { "app.ts": source } : source;
  return join(scratchFolder(files), Object.keys(files)[0]);
}

export function compile(source) {
  return compileApp(saved(source), LIBRARY);
}
