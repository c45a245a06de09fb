import { defineMethods } from "./define-methods";
import { valueText } from "./value-text";

type Global = typeof globalThis;

const STRING_OR_WORD = /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|([\w$]+)(\s*:)?/g;
const ESCAPE = /\\(?:(?:u[\da-fA-F]{2}|x)([\da-fA-F]{2})|([0-7]{1,3})|([^]))/g;
const CONTROLS: Record<string, string> = { n: "\n", t: "\t", b: "\b", f: "\f", r: "\r", v: "\v" };
const WIDEST_INDENT = 10;

/** Only the low byte of a \uXXXX escape is kept. */
function unescaped(_: string, hex?: string, octal?: string, other = ""): string {
  if (hex ?? octal) return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal!, 8));
  return CONTROLS[other] ?? other;
}

/** Espruino reads strings and numbers in JSON as it does in a program. In a file, keys need no quotes either. */
export function strictJson(text: string, allowsBareKeys: boolean): string {
  return text.replace(STRING_OR_WORD, (all, word?: string, colon?: string) => {
    if (word === undefined) return JSON.stringify(all.slice(1, -1).replace(ESCAPE, unescaped));
    if (colon) return allowsBareKeys ? `"${word}":` : all;
    return /^0[xb]/.test(word) ? String(Number(word)) : word;
  });
}

/** There is no reviver, and no replacer. */
export function mirrorJson({ JSON }: Global): void {
  const { parse } = JSON;
  const indentOf = (space: unknown): string =>
    typeof space === "number" ? "".padEnd(Math.min(space, WIDEST_INDENT)) : String(space ?? "");
  defineMethods(JSON, {
    parse: (text: unknown) => parse(strictJson(String(text), false)),
    stringify: (value: unknown, _: unknown, space: unknown) =>
      valueText(value, { isJson: true, indent: indentOf(space) }),
  });
}
