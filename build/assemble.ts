// Assembles the Thumb routines with EspruinoTools' assembler.
import { readFileSync } from "node:fs";
import { loadEspruinoTools } from "./espruino-tools";

type Processor = (code: string, done: (code: string) => void) => void;

const FOLDER = new URL("../firmware/platform/espruino/", import.meta.url);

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
  loadEspruinoTools(["plugins/assembler.js"], { Espruino });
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
