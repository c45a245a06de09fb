// The rollup plugins that make dist/web/.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Plugin } from "rollup";

/** Puts these files beside the bundle, as they are. */
export function copied(...paths: string[]): Plugin {
  return {
    name: "copied",
    generateBundle() {
      for (const path of paths) this.emitFile({ type: "asset", fileName: basename(path), source: readFileSync(path) });
    },
  };
}

/** A comment that carries a bundled package's licence. */
export function licenceOf(name: string): string {
  return `/*! This file includes ${name}.\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}*/`;
}
