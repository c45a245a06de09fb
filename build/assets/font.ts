// Converts a font file into what `g.setFont` takes.
import { InputError } from "../../common/input-error";
import { readBdf } from "../fonts/bdf";
import { readOpenType } from "../fonts/opentype";
import { packFace } from "../fonts/pack";
import type { FontSource } from "../fonts/source";
import { subset, wantedCharacters } from "../fonts/subset";
import { wholeNumber, type Context, type Converter, type Option } from "./converter";

const MB = 1024 * 1024;
const MOST_LISTED = 30;

const CHARACTERS: Option<string> = { expected: "at least one character", parse: (text) => text || undefined };

async function moduleOf(
  read: () => FontSource | Promise<FontSource>,
  characters: string | undefined,
  context: Context,
): Promise<string> {
  try {
    const { face, lacking } = subset(await read(), wantedCharacters(characters, context.strings));
    const more = lacking.length > MOST_LISTED ? ` and ${lacking.length - MOST_LISTED} more` : "";
    if (lacking.length > 0) context.warn(`the font lacks "${lacking.slice(0, MOST_LISTED).join("")}"${more}`);
    return `export default require("nematic/_font").createFont(${context.bytes(packFace(face))});`;
  } catch (error) {
    if (error instanceof InputError) context.refuse(error.message);
    throw error;
  }
}

export const bdf: Converter<{ characters: string }> = {
  options: { characters: CHARACTERS },
  mostBytes: 16 * MB,
  convert: (bytes, { characters }, context) => moduleOf(() => readBdf(bytes), characters, context),
};

export const openType: Converter<{ size: number; characters: string }> = {
  options: { size: wholeNumber(5, 128), characters: CHARACTERS },
  mostBytes: 32 * MB,
  convert(bytes, { size, characters }, context) {
    if (size === undefined) return context.refuse('this kind of font needs a size in dots: add with { size: "16" }');
    return moduleOf(() => readOpenType(bytes, size), characters, context);
  },
};
