import type { GraphicSpec } from "../../catalogue/module";
import { COLUMNS, Ks0108, LINES } from "../controllers/ks0108";
import { Lines, Port, type Device, type Surroundings } from "../controllers/port";
import { CS1, E, FLOATING, HIGH, LOW, RS, RST, RW, type Level } from "../lines";
import { Display } from "./display";

const RESET_WIDTH_NS = 1000;

export class GraphicDisplay extends Display implements Device {
  readonly controllers: Ks0108[];
  readonly firstDataLine = 0;
  readonly isActiveLow: boolean;
  /** Undefined if each controller has a select of its own. */
  readonly codes: number[] | undefined;
  private readonly resetWidthNs: number;
  /** A bit for each controller. */
  private selected = 0;
  private resetFellAt: number | undefined;

  constructor(
    world: Surroundings,
    isWired: boolean[],
    readonly spec: GraphicSpec,
    private readonly selectCount: number,
    { csActiveLow, csCodes, resetMs }: { csActiveLow?: boolean; csCodes?: number[]; resetMs?: number },
  ) {
    // All eight data lines are always in use. None of the inputs has a pull-up.
    super(world, new Lines(isWired.fill(true, 0, RS), LOW));
    this.isActiveLow = csActiveLow ?? false;
    this.codes = csCodes;
    this.resetWidthNs = Math.max(RESET_WIDTH_NS, 1e6 * (resetMs ?? 0));
    this.controllers = Array.from({ length: csCodes?.length ?? selectCount }, (_, index) => new Ks0108(world, index));
    const selects = Array.from({ length: selectCount }, (_, index) => CS1 + index);
    this.ports = [new Port(world, spec.bus, this.lines, E, [RS, RW, ...selects], this)];
  }

  override input(line: number, level: Level): void {
    if (line === RST && level !== FLOATING) this.setReset(level === LOW);
    super.input(line, level);
  }

  override settle(): void {
    super.settle();
    const lowFor = this.world.clock.ns - (this.resetFellAt ?? Infinity);
    if (lowFor >= this.resetWidthNs) for (const controller of this.controllers) controller.reset();
  }

  select(levels: Uint8Array): void {
    if (levels[RST] === FLOATING) this.ports[0].reportFloating(RST);
    const active = this.isActiveLow && !this.codes ? LOW : HIGH;
    let code = 0;
    for (let index = 0; index < this.selectCount; index++) if (levels[CS1 + index] === active) code |= 1 << index;
    this.selected = this.codes
      ? this.codes.reduce((bits, own, index) => bits | (Number(own === code) << index), 0)
      : code;
  }

  write(ns: number, isData: boolean, value: number, isSpoiled: boolean): void {
    for (let index = 0; index < this.controllers.length; index++) {
      if (this.selected & (1 << index)) this.controllers[index].write(ns, isData, value, isSpoiled);
    }
  }

  beginRead(ns: number, isData: boolean): number | undefined {
    this.settle();
    const values = this.selectedControllers().map((controller) => controller.beginRead(ns, isData));
    if (values.length > 1) {
      const message = `${values.length} controllers were selected for one read, and drove the data lines together`;
      this.world.referee.report("bus-contention", ns, `${values.length} selected`, "1 selected", message);
    }
    return values.length === 0 ? undefined : values.reduce((a, b) => a & b);
  }

  endRead(ns: number, isData: boolean): void {
    for (const controller of this.selectedControllers()) controller.endRead(ns, isData);
  }

  powerCycle(): void {
    this.settle();
    for (const controller of this.controllers) controller.powerOn();
  }

  dots(): string[] {
    this.settle();
    const row = (controller: Ks0108, y: number): string =>
      Array.from({ length: COLUMNS }, (_, x) => (controller.isDark(x, y) ? "#" : ".")).join("");
    return Array.from({ length: LINES }, (_, y) => this.controllers.map((controller) => row(controller, y)).join(""));
  }

  rows(): string[] {
    return this.dots();
  }

  protected idleLevel(): Level {
    return FLOATING;
  }

  private selectedControllers(): Ks0108[] {
    return this.controllers.filter((_, index) => this.selected & (1 << index));
  }

  private setReset(isLow: boolean): void {
    if (isLow === (this.resetFellAt !== undefined)) return;
    const { referee, clock } = this.world;
    this.settle();
    const width = clock.ns - (this.resetFellAt ?? -Infinity);
    if (referee.isShort("reset-width", width, this.resetWidthNs)) {
      referee.reportShort("reset-width", clock.ns, width, this.resetWidthNs, "RST was low for %, and did not reset");
    } else if (!isLow) for (const controller of this.controllers) controller.reset();
    this.resetFellAt = isLow ? clock.ns : undefined;
    for (const controller of this.controllers) controller.isInReset = isLow;
  }
}
