// Assembles the Thumb routines with EspruinoTools' assembler.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";

type Processor = (code: string, done: (code: string) => void) => void;

const require = createRequire(import.meta.url);
const FOLDER = new URL("../firmware/platform/espruino/", import.meta.url);

/** The package is a set of browser scripts. Loading just these two keeps its serial and network parts out. */
function loadAssembler(): Processor {
  const processors: Record<string, Processor> = {};
  const Espruino = {
    Core: {
      Notifications: {
        error(message: string): never {
          throw new Error(message);
        },
      },
      Env: { getBoardData: () => ({}) },
    },
    Plugins: {} as Record<string, { init(): void }>,
    addProcessor: (name: string, processor: Processor) => (processors[name] = processor),
  };
  const scope = { Espruino, console: { log: () => {} }, navigator: {}, btoa };
  for (const script of ["core/utils.js", "plugins/assembler.js"]) {
    runInNewContext(readFileSync(require.resolve(`espruino/${script}`), "utf8"), scope);
  }
  Object.assign(Reflect.get(Espruino.Core, "Utils"), { isARMThumb: () => true });
  Espruino.Plugins.Assembler.init();
  return processors.transformForEspruino;
}

/** Returns the machine code in base64. */
export function assemble(source: string): string {
  let base64: string | undefined;
  const lines = source.split("\n").map((line) => JSON.stringify(line.replace(/;.*/, "")));
  loadAssembler()(`E.asm("void()",${lines.join(",")});`, (code) => (base64 = /atob\("(.*?)"\)/.exec(code)?.[1]));
  if (base64 === undefined) throw new Error("The assembler gave no machine code");
  return base64;
}

/** The source of the exports of "@thumb", which firmware/platform/espruino/routines.d.ts declares. */
export function thumbRoutines(): Record<string, string> {
  const [strobe, character, graphic] = ["strobe", "character", "graphic"].map((name) =>
    readFileSync(new URL(`${name}.s`, FOLDER), "utf8"),
  );
  return {
    CHARACTER_ROUTINE: JSON.stringify(assemble(strobe + character)),
    GRAPHIC_ROUTINE: JSON.stringify(assemble(strobe + graphic)),
    ENTRY_OFFSET: String(Buffer.from(assemble(strobe), "base64").length),
  };
}
