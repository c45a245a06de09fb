import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { encodeUtf8 } from "../../common/bytes";
import { errorAt } from "./refusal";

const READ_FAILURES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder; name the program's .ts or .js file",
  EACCES: "there is no permission to read this file",
};

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw errorAt(file, undefined, READ_FAILURES[code] ?? message);
  }
}

/** UTF-16 shows in its byte-order mark or, since a program starts with an ASCII character, in a zero byte. */
export function utf16Encoding([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

/** Code as bytes. What is not text, as a minified module's strings may not be, stays as it is. */
export function readAnyCode(file: string): string {
  const bytes = readBytes(file);
  return utf16Encoding(bytes) || isUtf8(bytes) ? encodeUtf8(readSource(file)) : bytes.toString("latin1");
}

/** Text without a byte-order mark and with LF line ends. Bytes that are not UTF-8 or UTF-16 are replaced. */
export function decodeText(bytes: Buffer): string {
  return new TextDecoder(utf16Encoding(bytes) ?? "utf-8").decode(bytes).replace(/\r\n?/g, "\n");
}

/** A source file's text, without a byte-order mark and with LF line ends. */
export function readSource(file: string): string {
  const bytes = readBytes(file);
  if (!utf16Encoding(bytes) && !isUtf8(bytes)) {
    const lines = bytes.toString("latin1").split(/\r\n?|\n/);
    const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
    throw errorAt(file, line, "this line is not UTF-8 (a legacy code page?); save the file as UTF-8");
  }
  const text = decodeText(bytes);
  if (text.startsWith("\0")) throw errorAt(file, 1, "this is not UTF-8 or UTF-16 text; save the file as UTF-8");
  return text;
}

export function isJson(file: string): boolean {
  return /\.json$/i.test(file);
}

export function readJson(file: string): unknown {
  const text = readSource(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    const [reason] = (error as Error).message.split("\n");
    const position = /position (\d+)/.exec(reason)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    throw errorAt(file, line, `this is not valid JSON: ${reason}`);
  }
}
