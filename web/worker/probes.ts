import type { LineName } from "../../common/line-names";
import type { Cable } from "../../sim/cable";
import { Faults } from "../../sim/faults";
import type { Simulation } from "../../sim/simulation";
import type { FaultName, Frame, Inspection } from "../messages";
import { memoriesOf } from "./memories";
import { Recorder } from "./recorder";

const FAULTS: Record<FaultName, (faults: Faults, a: LineName, b: LineName) => void> = {
  strayPulse: (faults, a) => faults.strayPulse(a === "e2" ? a : "e"),
  resetGlitch: (faults) => faults.resetGlitch(),
  flipBit: (faults, a) => faults.flipBit(a),
  stickLow: (faults, a) => faults.stick(a, 0),
  stickHigh: (faults, a) => faults.stick(a, 1),
  open: (faults, a) => faults.open(a),
  short: (faults, a, b) => faults.short(a, b),
  swap: (faults, a, b) => faults.swap(a, b),
  mend: (faults) => faults.mend(),
  brownOut: (faults) => faults.brownOut(),
  resetProcessor: (faults) => faults.resetProcessor(),
};

/** The page's reach into each display: its faults, its oscillator, its traffic and its memory. */
export class Probes {
  private inspection: Inspection = { display: 0, traffic: false, memory: false };
  /** By controller. */
  private readonly recorders = new Map<object, Recorder>();
  /** The one whose traffic the page has, up to the last frame. */
  private followed: Recorder | undefined;
  private readonly oscillators: number[] = [];

  constructor(private readonly sim: Simulation) {
    const { bench } = sim;
    bench.cables.forEach((cable) => this.attach(cable));
    bench.onAttach = (cable) => this.attach(cable);
    bench.world.onTransfer = (transfer, controller) => this.recorders.get(controller)?.add(transfer);
  }

  inspect(inspection: Inspection): void {
    this.inspection = inspection;
  }

  /** It also holds for a display that is yet to be connected. */
  setOscillator(display: number, kHz: number): void {
    this.oscillators[display] = kHz;
    this.sim.bench.cables[display]?.display.setOscillator(kHz);
  }

  inject(display: number, name: FaultName, lines: [string, string], afterEdges: number): void {
    const cable = this.sim.bench.cables[display];
    // The user may have asked just as the board restarted.
    if (!cable) return;
    const faults = new Faults(() => cable, this.sim.faults.resetProcessor);
    const inject = (): void => FAULTS[name](faults, ...(lines as [LineName, LineName]));
    if (afterEdges > 0) faults.afterEdges(afterEdges, inject);
    else inject();
  }

  take(): Pick<Frame, "memories" | "traffic"> {
    const { display: number, traffic, memory } = this.inspection;
    const display = this.sim.bench.cables.at(number)?.display;
    const recorder = display && traffic ? this.recorders.get(display.controllers[0]) : undefined;
    const isWhole = recorder !== this.followed;
    this.followed = recorder;
    return {
      memories: display && memory ? memoriesOf(display) : undefined,
      traffic: recorder && { isWhole, instructions: recorder.take(isWhole) },
    };
  }

  private attach(cable: Cable): void {
    const { cables, world, isWiringStated } = this.sim.bench;
    const recorder = new Recorder(cable, world.clock);
    for (const controller of cable.display.controllers) this.recorders.set(controller, recorder);
    // With stated wiring, a new display takes the place of the only one.
    const kHz = this.oscillators[isWiringStated ? 0 : cables.indexOf(cable)];
    if (kHz !== undefined) cable.display.setOscillator(kHz);
  }
}
