// The rollup plugin that writes the form of a module which `upload` and `install` send.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as acorn from "acorn";
import type { Plugin } from "rollup";
import { loadEspruinoTools } from "./espruino-tools";
import { packageRoot } from "./library";

/** EspruinoTools' setting for strings and integers too. */
const EVERYTHING = 2;

/** A keyword becomes one byte, and a string or its base64 becomes bytes that the board uses where they lie in flash. */
function pretokenise(code: string): Buffer {
  const Espruino = {
    Config: { PRETOKENISE: EVERYTHING },
    Core: { Env: { getBoardData: () => ({}) } },
    Plugins: {} as Record<string, { tokenise(code: string): string }>,
  };
  loadEspruinoTools(["plugins/pretokenise.js"], { Espruino, acorn });
  return Buffer.from(Espruino.Plugins.Pretokenise.tokenise(code), "latin1");
}

export function pretokenised(): Plugin {
  return {
    name: "pretokenised",
    writeBundle({ file }, bundle) {
      const folder = join(packageRoot(), "dist/pretokenised");
      mkdirSync(folder, { recursive: true });
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === "chunk") writeFileSync(join(folder, basename(file!)), pretokenise(chunk.code));
      }
    },
  };
}
