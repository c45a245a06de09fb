// Sorts what the console says into the program's printed lines and its errors.
import { findFaults, type Sent } from "../board/source-places";
import { decodeUtf8 } from "../common/bytes";
import { describePlace } from "../sim/runtime";

const FLOW_CONTROL = "\r\x11\x13";
const ERROR_START = /^(Uncaught |OUT OF MEMORY|Execution Interrupted|New interpreter error: )/;
/** A stack trace: where, the code around that, and a caret under it. */
const FRAMES = String.raw`(?: {4}at .*\n(?:.*\n *\^\n)?)+`;
/** A message of several lines can be told from printed ones only by the trace that follows it. */
const ERROR = new RegExp(String.raw`^(.*(?:\n(?!${ERROR_START.source.slice(1)}).*)*?)\n(?<trace>${FRAMES})|^.*\n`);
/** A prompt, if the program has turned the echo on again, and what wipes it. */
// eslint-disable-next-line no-control-regex
const PROMPT = /^>?\x1b\[J|^>$/;
/** After `reset()` the banner comes. It ends with an empty line after the last of these. */
const BANNER = { start: "\x1b[?7l", lastLine: "http://espruino.com/Donate" };
const OUT_OF_MEMORY = "The board ran out of memory";
const LONGEST_REPORT = 8192;

interface Listener {
  print(line: string): void;
  report(error: string): void;
}

export class ConsoleText {
  private line = "";
  /** Whole lines, from one that starts an error on. */
  private unread = "";
  private hasRunOut = false;
  private banner: "under way" | "ending" | undefined;

  constructor(
    private readonly sent: () => Sent,
    private readonly listener: Listener,
  ) {}

  add(byte: string): void {
    if (FLOW_CONTROL.includes(byte)) return;
    if (byte !== "\n") return void (this.line += byte);
    const line = this.line.replace(PROMPT, "").replace(/^(OUT OF MEMORY)(?= {4}at )/, "$1\n");
    this.line = "";
    if (this.isBanner(line)) return;
    if (this.unread === "" && !ERROR_START.test(line)) return this.listener.print(decodeUtf8(line));
    this.unread += `${line}\n`;
    if (this.unread.length > LONGEST_REPORT) this.readNext();
  }

  /** Call this when the board has nothing more to say for now. */
  pause(): void {
    this.banner = undefined;
    while (this.unread !== "") this.readNext();
  }

  end(): void {
    if (this.line.replace(PROMPT, "") !== "") this.add("\n");
    this.pause();
  }

  private isBanner(line: string): boolean {
    if (!this.banner && line !== BANNER.start) return false;
    this.banner = this.banner === "ending" ? undefined : line === BANNER.lastLine ? "ending" : "under way";
    return true;
  }

  private readNext(): void {
    const isError = ERROR_START.test(this.unread);
    const match = (isError ? ERROR : /^.*\n/).exec(this.unread)!;
    const text = decodeUtf8(match[1] ?? match[0].slice(0, -1));
    this.unread = this.unread.slice(match[0].length);
    if (isError) this.readError(text, match.groups?.trace);
    else this.listener.print(text);
  }

  private readError(text: string, trace: string | undefined): void {
    const flags = /^New interpreter error: (.*)/.exec(text)?.[1].split(",");
    // These only follow from another error, which has its own words.
    const isSequel = flags?.every(
      (flag) => /^(CALLBACK|LOW_MEMORY)$/.test(flag) || (flag === "MEMORY" && this.hasRunOut),
    );
    if (isSequel || text.startsWith("Execution Interrupted")) return;
    const isOutOfMemory = text.startsWith("OUT OF MEMORY") || flags?.includes("MEMORY") === true;
    this.hasRunOut ||= isOutOfMemory;
    const place = trace === undefined ? undefined : findFaults(trace, this.sent())[0]?.places[0];
    this.listener.report((isOutOfMemory ? OUT_OF_MEMORY : text) + describePlace(place));
  }
}
