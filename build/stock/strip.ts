// A stock module is Espruino code already, which a standard parser may refuse. So only its tokens are read.
import { createRequire } from "node:module";
import type * as Acorn from "acorn";
import { escapeBytes } from "../app/text";

type Token = Acorn.Token;

export interface Stripped {
  /** The same tokens on the same lines, in ASCII, without comments and empty lines. Undefined if they cannot be read. */
  code?: string;
  /** The source's line for each line of the code. */
  lines: number[];
  requires: { name: string; line: number }[];
  strings: string[];
  /** Where it calls a function that only the Web IDE's compiler knows. */
  compilerCall?: { name: string; line: number };
}

/** EspruinoTools replaces calls of these members of `E` before it sends a program. A board only throws. */
export const COMPILER_CALLS = ["asm", "compiledC"];

/** Two characters that would read as one token if they met. */
const FUSES = /[\w$/][\w$]|\d\.|\.\d|[-+*/<>=!&|?]{2}/;

function readTokens(bytes: string): { tokens: Token[]; isWhole: boolean } {
  // Most programs have no stock module, and need not wait for it to load.
  const { tokenizer }: typeof Acorn = createRequire(import.meta.url)("acorn");
  const tokens: Token[] = [];
  try {
    for (const token of tokenizer(bytes, { ecmaVersion: "latest", locations: true })) tokens.push(token);
    return { tokens, isWhole: true };
  } catch {
    return { tokens, isWhole: false };
  }
}

function valueOf(token: Token | undefined): string {
  return String(Reflect.get(token ?? {}, "value"));
}

/** A backslash before a byte that is not ASCII means nothing, but would spoil that byte's escape. */
function toAscii(line: string): string {
  return escapeBytes(line.replace(/\\(.)/g, (escape, byte) => (byte === escapeBytes(byte) ? escape : byte)));
}

export function strip(bytes: string): Stripped {
  const { tokens, isWhole } = readTokens(bytes);
  const stripped: Stripped = { lines: [], requires: [], strings: [] };
  const textOf = (from: number, to: number): string =>
    tokens
      .slice(Math.max(from, 0), to)
      .map(({ start, end }) => bytes.slice(start, end))
      .join("");
  let code = "";
  tokens.forEach((token, index) => {
    const { start, end } = token.loc!;
    const text = textOf(index, index + 1);
    const last = tokens[index - 1];
    if (!last || last.loc!.end.line < start.line) {
      if (last) code += "\n";
      stripped.lines.push(start.line);
    } else if (last.end < token.start && FUSES.test(bytes[last.end - 1] + text[0])) code += " ";
    code += text;
    for (let line = start.line + 1; line <= end.line; line++) stripped.lines.push(line);

    if (["string", "template"].includes(token.type.label)) stripped.strings.push(valueOf(token));
    if (token.type.label === "string" && textOf(index - 2, index) + textOf(index + 1, index + 2) === "require()")
      stripped.requires.push({ name: valueOf(token), line: start.line });
    if (COMPILER_CALLS.includes(text) && textOf(index - 2, index) === "E.")
      stripped.compilerCall ??= { name: text, line: start.line };
  });
  if (isWhole && code !== "") stripped.code = code.split("\n").map(toAscii).join("\n");
  return stripped;
}
