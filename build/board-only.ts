// The rollup plugin that writes what Node gets when it imports a board module.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "rollup";
import { packageRoot } from "./library";

export function boardOnly(name: string): Plugin {
  const message =
    `nematic/${name} runs on the board, not in Node. Run the program with "npx nematic sim FILE", ` +
    `or with simulate(FILE) from nematic/sim.`;
  return {
    name: "board-only",
    writeBundle(_, bundle) {
      // Node looks for the imported names before it runs anything, so without them the message would never show.
      const names = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.exports : []));
      const folder = join(packageRoot(), "dist/board-only");
      mkdirSync(folder, { recursive: true });
      writeFileSync(
        join(folder, `${name}.js`),
        `${names.map((name) => `export let ${name};\n`).join("")}const message = ${JSON.stringify(message)};\nthrow new Error(message);\n`,
      );
    },
  };
}
