import { encodeUtf8 } from "../../common/bytes";

const ESCAPE_OR_TEXT = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|[^])|[^\\]+/giu;
const CONTROL_ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const LINE_CONTINUATION = /^\\[\n\u2028\u2029]$/;

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

/** The bytes that a literal's source stands for: text is UTF-8, but a `\xNN` or octal escape is that one byte. */
export function literalBytes(source: string): string {
  let bytes = "";
  // Text is gathered before it is encoded, because two escapes may be the halves of one character.
  let text = "";
  for (const [piece] of source.matchAll(ESCAPE_OR_TEXT)) {
    const escape = piece.slice(1);
    if (!piece.startsWith("\\")) text += piece;
    else if (/^[x0-7]/.test(escape)) {
      const byte = escape.startsWith("x") ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
      bytes += encodeUtf8(text) + String.fromCharCode(byte);
      text = "";
    } else if (escape.startsWith("u")) text += String.fromCodePoint(parseInt(escape.replace(/[u{}]/g, ""), 16));
    else if (!LINE_CONTINUATION.test(piece)) text += CONTROL_ESCAPES[escape] ?? escape;
  }
  return bytes + encodeUtf8(text);
}

/** Writes every byte but printable ASCII as `\xNN`: Espruino's console takes control codes as editing keys. */
export function escapeBytes(bytes: string): string {
  return bytes.replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

/** The source of one stretch of a template that holds these bytes. */
export function templateSource(bytes: string): string {
  return escapeBytes(bytes.replace(/\\|`|\$(?=\{)/g, "\\$&").replaceAll("\n", "\\n"));
}
