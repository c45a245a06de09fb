// The rollup plugins that make dist/web/.
import { readdirSync, readFileSync } from "node:fs";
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

/** Puts a folder's files beside the bundle as one, in the order of their names. */
export function joined(folder: string, fileName: string): Plugin {
  return {
    name: "joined",
    generateBundle() {
      const texts = readdirSync(folder)
        .sort()
        .map((name) => readFileSync(`${folder}/${name}`, "utf8"));
      this.emitFile({ type: "asset", fileName, source: texts.join("\n") });
    },
  };
}

/** A comment that carries a bundled package's licence. */
export function licenceOf(name: string): string {
  return `/*! This file includes ${name}.\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}*/`;
}
