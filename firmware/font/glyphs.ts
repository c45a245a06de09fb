// The built-in 5x8 font as readable source. The build packs it: this file never goes onto a board.
import { parseSheet } from "./sheet";
import { ASCII } from "./sheets/ascii";
import { CYRILLIC } from "./sheets/cyrillic";
import { LATIN_1 } from "./sheets/latin-1";
import { LATIN_EXTENDED_A } from "./sheets/latin-extended-a";
import { SYMBOLS } from "./sheets/symbols";

/** A label is the character itself, or its code point in hex where a template string cannot hold it plainly. */
function characterOf(label: string): string {
  return label.length === 1 ? label : String.fromCharCode(parseInt(label, 16));
}

/** Every ROM holds these at their ASCII codes. */
export function isPlain(character: string): boolean {
  return character.length === 1 && character >= " " && character <= "z" && character !== "\\";
}

/** Turns `{ e: "éè" }` into `{ é: "e", è: "e" }`. */
export function byMember(groups: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(groups).flatMap(([head, members]) => [...members].map((member) => [member, head])),
  );
}

/** Eight rows for each character, top first, bit 4 the left dot. */
export type Glyphs = Record<string, readonly number[]>;

export function glyphsOf(...sheets: string[]): Glyphs {
  return Object.fromEntries(sheets.flatMap(parseSheet).map(([label, rows]) => [characterOf(label), rows]));
}

/** Letters stand on row 6. */
export const GLYPHS = glyphsOf(ASCII, LATIN_1, LATIN_EXTENDED_A, CYRILLIC, SYMBOLS);

/** Characters with no glyph of their own, each pointing at the lowest code point that looks the same. */
// prettier-ignore
export const SAME_AS: Record<string, string> = {
  // Cyrillic
  ...byMember({
    A: "А", B: "В", C: "С", E: "Е", H: "Н", I: "І", J: "Ј", K: "К", M: "М", O: "О", P: "Р", S: "Ѕ", T: "Т", X: "Х",
    a: "а", c: "с", e: "е", i: "і", j: "ј", o: "о", p: "р", s: "ѕ", x: "х", y: "у",
    È: "Ѐ", Ë: "Ё", Ï: "Ї", è: "ѐ", ë: "ё", ï: "ї", ħ: "ћ", ĸ: "к",
  }),
  // Greek: the European ROM holds only the letters unlike Latin ones.
  ...byMember({
    A: "Α", B: "Β", E: "Ε", H: "Η", I: "Ι", K: "Κ", M: "Μ", N: "Ν", O: "Ο", P: "Ρ", T: "Τ", X: "Χ", Z: "Ζ",
    o: "ο", µ: "μ",
  }),
  // Latin: in one row of dots, the Romanian comma below is a cedilla.
  ...byMember({ Ð: "Đ", Ş: "Ș", ş: "ș", Ţ: "Ț", ţ: "ț" }),
  // No-break space; soft hyphen, en dash and minus sign; typographic apostrophe.
  ...byMember({ " ": "\u00a0", "-": "\u00ad\u2013\u2212", "'": "\u2019" }),
};

/** The character that every ROM holds and that stands in for a glyph when CGRAM is full. */
// prettier-ignore
export const PLAIN: Record<string, string> = {
  // Latin
  ...byMember({
    A: "ÀÁÂÃÄÅÆĀĂĄ", C: "ÇĆĈĊČ", D: "ÐĎ", E: "ÈÉÊËĒĔĖĘĚ", G: "ĜĞĠĢ", H: "ĤĦ", I: "ÌÍÎÏĨĪĬĮİ", J: "Ĵ", K: "Ķ",
    L: "ĹĻĽĿŁ", N: "ÑŃŅŇŊ", O: "ÒÓÔÕÖØŌŎŐŒ", R: "ŔŖŘ", S: "ŚŜŞŠ", T: "ÞŢŤŦ", U: "ÙÚÛÜŨŪŬŮŰŲ", W: "Ŵ", Y: "ÝĲŶŸ",
    Z: "ŹŻŽ",
    a: "àáâãäåæāăą", c: "çćĉċč", d: "ðďđ", e: "èéêëēĕėęě", g: "ĝğġģ", h: "ĥħ", i: "ìíîïĩīĭįı", j: "ĵ", k: "ķĸ",
    l: "ĺļľŀł", n: "ñńņňŉŋ", o: "òóôõöøōŏőœ", r: "ŕŗř", s: "ßśŝşšſ", t: "þţťŧ", u: "ùúûüũūŭůűų", w: "ŵ", y: "ýÿĳŷ",
    z: "źżž",
  }),
  // Cyrillic, by sound rather than by shape.
  ...byMember({
    B: "Б", C: "ЦЧЋ", D: "ДЂЏ", E: "ЭЄ", F: "Ф", G: "ГЃҐ", I: "ИЍ", J: "Й", K: "Ќ", L: "ЛЉ", N: "Њ", P: "П", S: "ШЩ",
    U: "УЎЮ", Y: "ЫЯ", Z: "ЖЗ",
    b: "б", c: "цч", d: "дђџ", e: "эє", f: "ф", g: "гѓґ", i: "иѝ", j: "й", k: "ќ", l: "лљ", m: "м", n: "нњ",
    p: "п", s: "шщ", t: "т", u: "ўю", v: "в", y: "ыя", z: "жз", "'": "Ьь", '"': "Ъъ",
  }),
  // Signs
  ...byMember({
    "(": "{", ")": "}", "/": "\\", "!": "|¡¦", "?": "¿", "-": "~¬¯", "<": "«←", ">": "»→", "+": "±", ":": "÷",
    ".": "·", ",": "¸", "'": "´", '"': "¨", "#": "█", 1: "¹", 2: "²", 3: "³",
    C: "©", E: "€", L: "£", P: "¶", R: "®", S: "§", Y: "¥", a: "ª", c: "¢", o: "°º", u: "µ", x: "×",
  }),
};
