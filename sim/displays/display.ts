import type { ModuleSpec } from "../../catalogue/module";
import type { Lines, Port, Surroundings } from "../controllers/port";
import { BACKLIGHT, FLOATING, type Level } from "../lines";

/** A module, as its pins and its glass show it. */
export abstract class Display {
  /** From 0 to 1. */
  backlight = 1;
  isBacklightActiveLow = false;
  /** False while a controller that makes its own contrast voltage has not been told to. */
  hasContrast = true;
  protected ports: Port[] = [];
  abstract readonly spec: ModuleSpec;
  abstract readonly controllers: { oscillatorKHz: number }[];

  constructor(
    protected readonly world: Surroundings,
    protected readonly lines: Lines,
  ) {
    if (lines.isWired[BACKLIGHT]) this.backlight = 0;
  }

  /** How many times E has risen. */
  get strobes(): number {
    return this.ports.reduce((sum, port) => sum + port.strobes, 0);
  }

  setOscillator(kHz: number): void {
    this.settle();
    for (const controller of this.controllers) controller.oscillatorKHz = kHz;
  }

  /** The board's side of a line has changed. */
  input(line: number, level: Level): void {
    const { lines, ports } = this;
    if (lines.levels[line] === level) return;
    lines.levels[line] = level;
    lines.changedAt[line] = this.world.clock.ns;
    if (line !== BACKLIGHT) for (let index = 0; index < ports.length; index++) ports[index].changed(line, level);
    else if (level !== FLOATING) this.light(level);
  }

  /** The backlight's line is high for this share of the time. */
  light(duty: number): void {
    this.backlight = this.isBacklightActiveLow ? 1 - duty : duty;
  }

  /** Whether the board only pulls a line, so that the display may drive it. */
  setWeak(line: number, isWeak: boolean): void {
    this.lines.isWeak[line] = isWeak;
  }

  /** Gives a line the level that it has had for a long time. */
  preset(line: number, level: Level): void {
    this.input(line, level);
    this.lines.changedAt[line] = -Infinity;
  }

  /** What the display itself puts on a line, pull-ups included. */
  output(line: number): Level {
    const levels = this.ports.map((port) => port.output(line));
    return levels.find((level) => level !== FLOATING) ?? this.idleLevel(line);
  }

  /** Like `output`, for an onlooker: without pull-ups, and judging no rule. */
  driven(line: number): Level {
    return this.ports.map((port) => port.driven(line)).find((level) => level !== FLOATING) ?? FLOATING;
  }

  isWeak(line: number): boolean {
    return this.lines.isWeak[line] === true;
  }

  isWired(line: number): boolean {
    return this.lines.isWired[line];
  }

  /** Finishes the last write. Call it before looking at a controller. */
  settle(): void {
    for (const port of this.ports) port.settle();
  }

  protected abstract idleLevel(line: number): Level;
  abstract powerCycle(): void;
  /** The characters of a character display, or the dots of a graphic one. */
  abstract rows(): string[];
  /** `#` for a dark dot and `.` for a clear one. Spaces part a character display's cells. */
  abstract dots(): string[];
}
