// Reads an XBM file: C source with a width, a height and an array, in which the lowest bit is the left dot and 1 is dark.
import { decodeText } from "../../app/read-source";
import type { Context } from "../converter";
import type { Pixels } from "./dots";
import { checkSize, pictureConverter, refuseKind } from "./picture";

const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
const SIZE = /#[ \t]*define[ \t]+\S*?(width|height)[ \t]+(\S+)/gi;
/** In C, a number that starts with 0 is octal. */
const NUMBER = /^(?:0x[\da-f]+|0b[01]+|(0[0-7]+)|0|[1-9]\d*)$/i;
const LONGEST_QUOTE = 20;

function numberOf(word: string, context: Context): number {
  const match = NUMBER.exec(word) ?? context.refuse(`${JSON.stringify(word.slice(0, LONGEST_QUOTE))} is not a number`);
  return match[1] ? parseInt(word, 8) : Number(word);
}

function readXbm(bytes: Buffer, context: Context): Pixels {
  const text = decodeText(bytes).replace(COMMENT, " ");
  const sizes = new Map(
    Array.from(text.split("{", 1)[0].matchAll(SIZE), ([, name, word]) => [name.toLowerCase(), word]),
  );
  if (sizes.size === 0) refuseKind(bytes, "an XBM picture", context);
  const [width, height] = ["width", "height"].map((name) =>
    numberOf(sizes.get(name) ?? context.refuse(`there is no #define for its ${name}`), context),
  );
  checkSize(width, height, context);

  const [open, close] = [text.indexOf("{"), text.indexOf("}")];
  if (open < 0 || close < open) context.refuse("the file is cut short: it has no whole list of values in braces");
  if (text.includes("{", close)) context.refuse("the file has more than one picture; give each its own file");
  // X10 wrote 16 dots to a value, and GIMP still offers to.
  const bits = /\b(short|u?int16_t)\b/.test(text.slice(0, open).replace(/#.*/g, "")) ? 16 : 8;
  const words = text.slice(open + 1, close).match(/[^\s,]+/g) ?? [];
  const valuesInRow = Math.ceil(width / bits);
  if (words.length !== valuesInRow * height)
    context.refuse(
      `a picture of ${width}x${height} needs ${valuesInRow * height} values, and this has ${words.length}`,
    );
  const values = words.map((word) => numberOf(word, context));
  const tooLarge = values.findIndex((value) => value >= 2 ** bits);
  if (tooLarge >= 0) context.refuse(`${words[tooLarge].slice(0, LONGEST_QUOTE)} does not fit in ${bits} bits`);

  const data = new Uint8Array(4 * width * height).fill(0xff);
  for (let index = 0; index < width * height; index++) {
    const [x, y] = [index % width, Math.floor(index / width)];
    if ((values[y * valuesInRow + Math.floor(x / bits)] >> (x % bits)) & 1) data.fill(0, 4 * index, 4 * index + 3);
  }
  return { width, height, data };
}

export const xbm = pictureConverter(readXbm);
