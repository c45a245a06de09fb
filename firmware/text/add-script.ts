// What each script's module does as it loads. build/pack-script.ts writes the data.
import { fromBase64, fromCodes } from "@platform";
import { BLOCK_BITS, GLYPH_ROWS, SEPARATOR } from "./font-layout";
import { scripts } from "./scripts";

/**
 * Gives the entries of a block of code points, in base64. An entry is empty, a spelling, a zero for no width, or a
 * glyph's rows and its stand-in. Block 0 lists each letter and accent that make one character, followed by that character.
 */
export type Blocks = (this: void, block: number) => string;

export function addScript(blocks: Blocks): void {
  const { loaded, listeners } = scripts();
  loaded[loaded.length] = {
    find: (point) => {
      const block = point >>> BLOCK_BITS;
      const entry = block > 0 ? fromBase64(blocks(block)).split(fromCodes(SEPARATOR))[point % (1 << BLOCK_BITS)] : "";
      if ((entry ?? "") === "") return undefined;
      if (entry === "\0") return "";
      return entry.charCodeAt(0) < 0x20 ? { rows: entry.slice(0, GLYPH_ROWS), plain: entry.slice(GLYPH_ROWS) } : entry;
    },
    compose: (pair) => {
      const after = fromBase64(blocks(0)).split(pair)[1];
      return after === undefined ? undefined : after.split(fromCodes(SEPARATOR))[0];
    },
  };
  for (const name of Object.keys(listeners)) listeners[name]();
}
