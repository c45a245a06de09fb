// Finds the user's source for the errors that a board prints.
import { lookUp, type Place, type PlaceTable } from "../common/place";
import { PROGRAM } from "./nodemcu-upload";

/** A program as it was sent, and the source of its parts. */
export interface Sent {
  code: string;
  places: PlaceTable;
}

export interface Fault {
  /** Where its report ends in the board's output. */
  end: number;
  /** More than one only if the same code stands in several places. */
  places: Place[];
}

/** On Espruino: where, the code around that, and a caret under it. */
const FRAME = /^ {4}at (?:(.*?) \()?([^\s:]*):\d+:(\d+)\)?\r?\n(.*?)\r?\n( *)\^\r?\n/gm;
const TRACE = new RegExp(`(?:${FRAME.source})+`, "gm");
export const LUA_PLACE = new RegExp(`${PROGRAM}:(\\d+)`);
const LUA_LINE = new RegExp(`${LUA_PLACE.source}:.*\\n`, "g");
/** A frame's column counts from the start of a line, or of its function's text, which Espruino keeps without these. */
const BEFORE_TEXT = /(^|\n|\{|=>|\{\s*return\s*|\{\s*"ram";?)$/;
const CUT = "...";

function placeAt({ code, places }: Sent, offset: number): Place | undefined {
  const before = code.slice(0, offset);
  return lookUp(places, before.split("\n").length, offset - before.lastIndexOf("\n"));
}

/** An ESP32, or code in RAM, names no file, so a frame is found by the code that it quotes. */
function placesOfFrame(sent: Sent, [, , file, column, quoted, indent]: RegExpMatchArray): Place[] {
  const skipped = quoted.startsWith(CUT) ? CUT.length : 0;
  const isWhole = !quoted.endsWith(CUT);
  const text = quoted.slice(skipped, isWhole ? undefined : -CUT.length);
  const places = new Map<string, Place>();
  for (let at = sent.code.indexOf(text); at >= 0 && text !== ""; at = sent.code.indexOf(text, at + 1)) {
    const offset = at + indent.length - skipped;
    const start = offset - Number(column) + 1;
    const startsRight =
      file === "" ? BEFORE_TEXT.test(sent.code.slice(0, start)) : /^\n?$/.test(sent.code[start - 1] ?? "");
    const endsRight = !isWhole || /[})\],;:\n]/.test(sent.code[at + text.length] ?? "\n");
    const place = start >= 0 && startsRight && endsRight ? placeAt(sent, offset) : undefined;
    if (place) places.set(`${place.file}:${place.line}`, place);
  }
  return [...places.values()];
}

/** The errors in a board's output, each with the innermost place that is in the user's source. */
export function findFaults(output: string, sent: Sent): Fault[] {
  const fault = ({ index, 0: text }: RegExpExecArray, places: Place[]): Fault[] =>
    places.length > 0 ? [{ end: index + text.length, places }] : [];
  return [
    ...[...output.matchAll(TRACE)].flatMap((trace) => {
      const frames = [...trace[0].matchAll(FRAME)].map((frame) => placesOfFrame(sent, frame));
      return fault(trace, frames.find((places) => places.length > 0) ?? []);
    }),
    ...[...output.matchAll(LUA_LINE)].flatMap((line) =>
      fault(line, [lookUp(sent.places, Number(line[1]), 1) ?? []].flat()),
    ),
  ];
}
