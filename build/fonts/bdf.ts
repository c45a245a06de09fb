// Reads a BDF font. bdfparser takes one space between words and checks nothing, so the checks are here.
import { Font } from "bdfparser";
import { InputError } from "../../common/input-error";
import { utf16Encoding } from "../app/read-source";
import { MOST_DOTS, muteConsole, type Dot, type FontSource, type SourceGlyph } from "./source";

const UNICODE = /^(iso10646|unicode|iso8859-1$|iso646|ascii)/;
/** The one-byte encodings that TextDecoder knows, by X's names for them. */
const CODE_PAGE = /^(?:microsoft-|ibm-)?(iso8859-\d+|koi8-[ru]|cp125\d|cp866)$/;

function linesOf(bytes: Buffer): string[] {
  const lines = new TextDecoder(utf16Encoding(bytes) ?? "utf-8")
    .decode(bytes)
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter((line) => line !== "" && !line.startsWith("COMMENT"));
  if (!lines[0]?.startsWith("STARTFONT")) throw new InputError("this is not a BDF font, which starts with STARTFONT");
  if (!lines.includes("ENDFONT")) throw new InputError("the file is cut short: it has no ENDFONT");
  const [starts, ends] = ["STARTCHAR", "ENDCHAR"].map((word) => lines.filter((line) => line.startsWith(word)).length);
  if (starts === 0) throw new InputError("the font has no glyphs");
  if (starts !== ends)
    throw new InputError(`the file is damaged: it has ${starts} STARTCHAR lines and ${ends} ENDCHAR`);
  const depth = lines.find((line) => line.startsWith("SIZE "))?.split(" ")[4] ?? "1";
  if (depth !== "1") throw new InputError(`the font has ${depth} bits to a dot; save it in black and white`);
  return lines;
}

async function parse(lines: string[]): Promise<Font> {
  const unmute = muteConsole();
  try {
    // It only awaits `next`, which an array's iterator has too.
    return await new Font().load_filelines(lines.values() as unknown as AsyncIterableIterator<string>);
  } catch {
    throw new InputError("the file is damaged before its first glyph");
  } finally {
    unmute();
  }
}

/** Gives a character's code in the font. One that names no encoding is taken to be Unicode. */
function encoderOf({ props, headers }: Font): (character: string) => number | undefined {
  const inName = /^(?:-[^-]*){12}-([^-]+-[^-]+)$/.exec(headers?.fontname ?? "")?.[1];
  const name = props.charset_registry ? `${props.charset_registry}-${props.charset_encoding}` : inName;
  if (name === undefined || UNICODE.test(name.toLowerCase())) return (character) => character.codePointAt(0);
  try {
    const decoder = new TextDecoder(CODE_PAGE.exec(name.toLowerCase())![1].replace("iso", "iso-"));
    const characters = [...decoder.decode(Uint8Array.from({ length: 256 }, (_, code) => code))];
    return (character) => (characters.includes(character) ? characters.indexOf(character) : undefined);
  } catch {
    throw new InputError(
      `the font's encoding is ${name}; use its ISO10646 version, or one in ISO8859, KOI8 or a Windows code page`,
    );
  }
}

function glyphAt(font: Font, code: number): SourceGlyph {
  const { glyphname, bbw, bbh, bbxoff, bbyoff, dwx0, hexdata } = font.glyphbycp(code)!.meta;
  const refusal = (reason: string): InputError => new InputError(`the glyph ${glyphname} ${reason}`);
  const advance = dwx0 ?? font.headers?.dwx0 ?? bbw + bbxoff;
  const sizes = [bbw, bbh, bbxoff, bbyoff, advance];
  if (!sizes.every(Number.isInteger) || bbw < 0 || bbh < 0) throw refusal("has a damaged BBX or DWIDTH");
  if (sizes.some((size) => Math.abs(size) > MOST_DOTS)) throw refusal(`is larger than ${MOST_DOTS} dots`);
  if (bbw === 0 || bbh === 0) return { advance, dots: [] };
  if (hexdata.length !== bbh) throw refusal(`has ${hexdata.length} rows of dots, and its BBX says ${bbh}`);
  const dots = hexdata.flatMap((row, y) => {
    if (!/^[\da-f]+$/i.test(row) || row.length * 4 < bbw) throw refusal(`has a damaged row, "${row.slice(0, 20)}"`);
    const isLit = (x: number): boolean => ((parseInt(row[x >> 2], 16) << (x & 3)) & 8) !== 0;
    return [...Array(bbw).keys()].filter(isLit).map((x): Dot => [bbxoff + x, y - bbh - bbyoff]);
  });
  return { advance, dots };
}

export async function readBdf(bytes: Buffer): Promise<FontSource> {
  const font = await parse(linesOf(bytes));
  // Such a glyph has taken the place of the one before it.
  const stray = [...font.glyphs.values()].find(([, code]) => !Number.isInteger(code));
  if (stray) throw new InputError(`the glyph ${stray[0]} has a damaged ENCODING`);
  const encode = encoderOf(font);
  const { fbby = 0, fbbyoff = 0 } = font.headers ?? {};
  const [ascent, descent] = [font.props.font_ascent ?? fbby + fbbyoff, font.props.font_descent ?? -fbbyoff].map(Number);
  if (![ascent, descent].every(Number.isInteger)) throw new InputError("the font's ascent or descent is damaged");
  return {
    ascent,
    descent,
    glyphOf(character) {
      const code = encode(character);
      return code !== undefined && font.glyphs.has(code) ? glyphAt(font, code) : undefined;
    },
  };
}
