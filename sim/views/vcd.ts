import { LINE_NAMES } from "../../common/line-names";
import type { Bench } from "../bench";
import type { Cable } from "../cable";
import { NOTES_MARK, notesOn } from "../capture/notes";
import { DATA_LINES, E, E2, FLOATING, HIGH, labelOf, RST, RW, type Clock, type Level } from "../lines";

const VALUES = "01z";
const FIRST_ID = "A".charCodeAt(0);
const PIECE_CHARACTERS = 65536;

function entry(line: number, level: Level): string {
  return `${VALUES[level]}${String.fromCharCode(FIRST_ID + line)}\n`;
}

/** Writes one display's lines as they are at its pins. */
class VcdWriter {
  private readonly delivered: Level[];
  /** What the file last gave each line that it has. */
  private readonly written: (Level | undefined)[] = [];
  /** What the display drives, and what it will drive from `dueNs` on. */
  private outputLevels: Level[];
  private nextOutput: Level[] = [];
  private dueNs = Infinity;
  private writtenNs = 0;
  private text: string;

  constructor(
    private readonly cable: Cable,
    private readonly clock: Clock,
    private readonly write: (text: string) => void,
  ) {
    const { display } = cable;
    this.delivered = LINE_NAMES.map((_, line) => cable.levelAt(line));
    this.outputLevels = this.driven();
    const isTie = (line: number): boolean => line === RW || (line === RST && display.spec.kind === "graphic");
    const lines = [...LINE_NAMES.keys()].filter((line) => display.isWired(line) || isTie(line));
    for (const line of lines) this.written[line] = this.levelOf(line);
    // GTKWave takes a slash for a step down the hierarchy.
    const declare = (line: number): string =>
      `$var wire 1 ${String.fromCharCode(FIRST_ID + line)} ${labelOf(line).replace("/", "")} $end`;
    this.text = [
      "$version nematic $end",
      `$comment ${NOTES_MARK} ${notesOn(display).join(" ")} $end`,
      "$timescale 1 ns $end",
      "$scope module lcd $end",
      ...lines.map(declare),
      "$upscope $end",
      "$enddefinitions $end",
      `#0\n${lines.map((line) => entry(line, this.levelOf(line))).join("")}`,
    ].join("\n");
  }

  deliver(line: number, level: Level): void {
    const { ns } = this.clock;
    const { display } = this.cable;
    this.catchUp();
    if (level === this.delivered[line]) return;
    this.delivered[line] = level;
    this.show(ns, line);
    if ((line !== E && line !== E2) || level === FLOATING) return;
    this.nextOutput = this.driven();
    this.dueNs = ns + (level === HIGH ? display.spec.bus.readDelay : display.spec.bus.readHold);
  }

  finish(): void {
    this.catchUp();
    this.write(`${this.text}#${Math.max(Math.round(this.clock.ns), this.writtenNs + 1)}\n`);
  }

  private driven(): Level[] {
    return Array.from({ length: DATA_LINES }, (_, line) => this.cable.display.driven(line));
  }

  private levelOf(line: number): Level {
    const output = this.outputLevels[line] ?? FLOATING;
    const givesWay = this.delivered[line] === FLOATING || this.cable.display.isWeak(line);
    return givesWay && output !== FLOATING ? output : this.delivered[line];
  }

  /** The display's data follows E by its own delays. */
  private catchUp(): void {
    if (this.dueNs > this.clock.ns) return;
    this.outputLevels = this.nextOutput;
    for (let line = 0; line < DATA_LINES; line++) this.show(this.dueNs, line);
    this.dueNs = Infinity;
  }

  private show(exactNs: number, line: number): void {
    const level = this.levelOf(line);
    if (this.written[line] === undefined || this.written[line] === level) return;
    this.written[line] = level;
    // Time 0 is kept for the levels at the start.
    const ns = Math.max(Math.round(exactNs), this.writtenNs, 1);
    this.text += (ns > this.writtenNs ? `#${ns}\n` : "") + entry(line, level);
    this.writtenNs = ns;
    if (this.text.length < PIECE_CHARACTERS) return;
    this.write(this.text);
    this.text = "";
  }
}

/** Writes the first display's bus as a VCD, in pieces. Call it before the program runs, and its result after. */
export function recordVcd(bench: Bench, write: (text: string) => void): () => void {
  const writers = new Map<Cable, VcdWriter>();
  const watch = (cable: Cable): void => {
    const writer = new VcdWriter(cable, bench.world.clock, write);
    writers.set(cable, writer);
    // Until the bus is used, the program's `connect` may still replace the first display.
    cable.onDelivery = (line, level) => cable === bench.cables[0] && writer.deliver(line, level);
  };
  bench.cables.forEach(watch);
  bench.onAttach = watch;
  return () => writers.get(bench.cables[0])?.finish();
}
