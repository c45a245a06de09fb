import { LINE_NAMES } from "../common/line-names";
import type { Display } from "./displays/display";
import { E, E2, FLOATING, HIGH, LOW, type Clock, type Level } from "./lines";

const STRAY_PHASE_NS = 700;

/** Where two levels meet, low wins. */
export function joined(a: Level, b: Level): Level {
  return a === LOW || b === LOW ? LOW : a === FLOATING ? b : a;
}

/** The wires to one display, and what can go wrong with them. */
export class Cable {
  /** How many times the board has changed a line. */
  edges = 0;
  /** Called after each of those changes. */
  onEdge: (() => void) | undefined;
  /** Called with each level that reaches the display. */
  onDelivery: ((line: number, level: Level) => void) | undefined;

  private readonly driven: Level[] = LINE_NAMES.map(() => FLOATING);
  /** For each of the display's lines, the board's lines that reach it. */
  private sources: number[][] = [];
  private stuck = new Map<number, Level>();
  private flipped = new Set<number>();
  private hasFlipStrobed = false;
  private isSound = true;

  constructor(
    private readonly clock: Clock,
    readonly display: Display,
  ) {
    this.mend();
  }

  /** Ties a line from the start. */
  preset(line: number, level: Level): void {
    this.display.preset(line, (this.driven[line] = level));
  }

  drive(line: number, level: Level): void {
    const before = this.driven[line];
    if (before === level) return;
    this.driven[line] = level;
    if (this.isSound) this.deliver(line, level);
    else {
      // A flip lasts until the end of the next strobe, with its hold time.
      if (this.hasFlipStrobed) this.flipped.clear();
      this.hasFlipStrobed = (line === E || line === E2) && before === HIGH;
      this.refresh();
    }
    this.edges++;
    this.onEdge?.();
  }

  /** The level that the board finds on a line, where it drives `own`. Only a stuck line overcomes that. */
  sense(line: number, own: Level): Level {
    if (this.isSound) return own === FLOATING ? this.display.output(line) : own;
    const reached = this.sources.flatMap((sources, far) => (sources.includes(line) ? [far] : []));
    const stuck = reached.map((far) => this.stuck.get(far)).find((level) => level !== undefined);
    if (stuck !== undefined || own !== FLOATING) return stuck ?? own;
    const outputs = reached.flatMap((far) => [this.flip(far, this.display.output(far)), this.levelAt(far)]);
    return outputs.reduce(joined, FLOATING);
  }

  stick(line: number, level: Level): void {
    this.stuck.set(line, level);
    this.damaged();
  }

  open(line: number): void {
    this.sources[line] = [];
    this.damaged();
  }

  short(a: number, b: number): void {
    this.sources[a] = this.sources[b] = [...this.sources[a], ...this.sources[b]];
    this.damaged();
  }

  swap(a: number, b: number): void {
    [this.sources[a], this.sources[b]] = [this.sources[b], this.sources[a]];
    this.damaged();
  }

  flipOnce(line: number): void {
    this.flipped.add(line);
    this.hasFlipStrobed = false;
    this.damaged();
  }

  /** Inverts a line for long enough to count. */
  glitch(line: number, widthNs = STRAY_PHASE_NS): void {
    const level = this.levelAt(line);
    this.clock.ns += STRAY_PHASE_NS;
    this.deliver(line, level === HIGH ? LOW : HIGH);
    this.clock.ns += widthNs;
    this.deliver(line, level === HIGH ? HIGH : LOW);
    this.clock.ns += STRAY_PHASE_NS;
    this.deliver(line, level);
  }

  copyFaults(other: Cable): void {
    [this.sources, this.stuck, this.flipped, this.onEdge] = [other.sources, other.stuck, other.flipped, other.onEdge];
    if (!other.isSound) this.damaged();
  }

  mend(): void {
    this.sources = LINE_NAMES.map((_, line) => [line]);
    this.stuck.clear();
    this.flipped.clear();
    if (!this.isSound) this.refresh();
    this.isSound = true;
  }

  levelAt(line: number): Level {
    const level = this.sources[line].reduce<Level>((sum, source) => joined(sum, this.driven[source]), FLOATING);
    return this.stuck.get(line) ?? this.flip(line, level);
  }

  private flip(line: number, level: Level): Level {
    return this.flipped.has(line) && level !== FLOATING ? ((1 - level) as Level) : level;
  }

  private damaged(): void {
    this.isSound = false;
    this.refresh();
  }

  private refresh(): void {
    LINE_NAMES.forEach((_, line) => this.deliver(line, this.levelAt(line)));
  }

  private deliver(line: number, level: Level): void {
    this.display.input(line, level);
    this.onDelivery?.(line, level);
  }
}
