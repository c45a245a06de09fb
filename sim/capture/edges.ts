import { LINE_NAMES } from "../../common/line-names";
import { E, E2, FLOATING, HIGH, lineNamed, LOW, RST, RW, type Level } from "../lines";
import type { Listener } from "./capture";
import type { Sources } from "./channels";

/** Takes what happens on a display's lines. */
export interface EdgeSink {
  /** The first sample. */
  start(ns: number, levels: readonly Level[]): void;
  edge(ns: number, line: number, level: Level): void;
  /** Whether to go on to the changes at this time. */
  wants(ns: number): boolean;
}

export function isEnable(line: number): boolean {
  return line === E || line === E2;
}

/** Turns the channels' changes into the lines' edges. Call `flush` after the last. */
export class Edges implements Listener {
  /** The latest time that was read. */
  ns = NaN;
  private readonly linesOf: number[][] = [];
  private readonly levels: Level[] = LINE_NAMES.map((_, line) => (line === RW ? LOW : line === RST ? HIGH : FLOATING));
  private readonly next: Level[];
  private hasStarted = false;

  /** @param isOrdered Whether changes that share a time come in their true order. */
  constructor(
    sources: Sources,
    private readonly isOrdered: boolean,
    private readonly sink: EdgeSink,
  ) {
    for (const [name, source] of sources) {
      this.levels[lineNamed(name)] = "level" in source ? source.level : FLOATING;
      if ("channel" in source) (this.linesOf[source.channel] ??= []).push(lineNamed(name));
    }
    this.next = [...this.levels];
  }

  at(ns: number): boolean {
    this.flush();
    this.ns = ns;
    return this.sink.wants(ns);
  }

  change(channel: number, level: Level): void {
    for (const line of this.linesOf[channel] ?? []) {
      this.next[line] = level;
      if (this.isOrdered && this.hasStarted) this.pass(line);
    }
  }

  /** A sample hides the order of its changes. This takes the legal one: E falls first, and rises last. */
  flush(): void {
    const { next } = this;
    if (Number.isNaN(this.ns)) return;
    if (!this.hasStarted) {
      this.hasStarted = true;
      next.forEach((level, line) => (this.levels[line] = level));
      return this.sink.start(this.ns, next);
    }
    if (next[E] === LOW) this.pass(E);
    if (next[E2] === LOW) this.pass(E2);
    for (let line = 0; line < next.length; line++) if (!isEnable(line)) this.pass(line);
    this.pass(E);
    this.pass(E2);
  }

  private pass(line: number): void {
    if (this.levels[line] !== this.next[line]) this.sink.edge(this.ns, line, (this.levels[line] = this.next[line]));
  }
}
