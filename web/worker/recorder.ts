import { LINE_NAMES } from "../../common/line-names";
import type { Bench } from "../../sim/bench";
import type { Cable } from "../../sim/cable";
import type { Transfer } from "../../sim/controllers/port";
import { BACKLIGHT, DATA_LINES, E, E2, FLOATING, labelOf, RST } from "../../sim/lines";
import { describeTransfer } from "../../sim/views/instructions";
import { KEPT_INSTRUCTIONS, type Instruction, type Waveform } from "../messages";

const MOST_STEPS = 32;
const KEPT_SAMPLES = KEPT_INSTRUCTIONS * MOST_STEPS;
const LINES = LINE_NAMES.map((_, line) => line);
const TOP_TO_BOTTOM = [...LINES.slice(DATA_LINES, BACKLIGHT), ...LINES.slice(0, DATA_LINES).reverse()];

interface Sample {
  ns: number;
  levels: number[];
  /** Whether E changed at this time. */
  isStrobe: boolean;
}

interface Tap {
  cable: Cable;
  samples: Sample[];
  /** When its last two transfers ended. Several controllers may take one at the same time. */
  ends: [before: number, last: number];
}

/** Cuts a list back in large steps, so that adding to it stays cheap. */
function keepLast(list: unknown[], count: number): void {
  if (list.length > 2 * count) list.splice(0, list.length - count);
}

function waveformOf({ cable, samples, ends: [fromNs, untilNs] }: Tap): Waveform {
  const last = samples.findLastIndex(({ ns }) => ns <= untilNs);
  let first = last;
  while (first > 0 && last - first < MOST_STEPS && samples[first].ns > fromNs) first--;
  const steps = samples.slice(first, last + 1);
  const isUsed = (line: number): boolean =>
    (line !== RST || cable.display.spec.kind === "graphic") && steps.some(({ levels }) => levels[line] !== FLOATING);
  return {
    times: steps.map(({ ns }) => ns),
    traces: TOP_TO_BOTTOM.filter(isUsed).map((line) => ({
      label: labelOf(line),
      levels: steps.map(({ levels }) => levels[line]),
    })),
  };
}

/** Keeps the latest transfers, with the edges that made them. */
export class Recorder {
  private readonly taps: Tap[] = [];
  private readonly transfers: Transfer[] = [];

  constructor(private readonly bench: Bench) {
    bench.cables.forEach((cable) => this.tap(cable));
    bench.onAttach = (cable) => this.tap(cable);
    bench.world.onTransfer = (transfer) => {
      this.transfers.push(transfer);
      keepLast(this.transfers, KEPT_INSTRUCTIONS);
    };
  }

  /** What has come since the last call. */
  take(): Instruction[] {
    const { cables } = this.bench;
    const transfers = this.transfers.splice(0).slice(-KEPT_INSTRUCTIONS);
    return transfers.flatMap((transfer) => {
      const { ns, value, controller } = transfer;
      // A transfer does not name its display, but it ends on an edge of that display's E.
      const tap = this.taps.find(({ samples }) => samples.findLast((sample) => sample.ns === ns)?.isStrobe);
      if (!tap) return [];
      if (tap.ends[1] !== ns) tap.ends = [tap.ends[1], ns];
      const { spec, controllers } = tap.cable.display;
      const display = cables.length > 1 ? `display ${cables.indexOf(tap.cable) + 1}, ` : "";
      const chip = controllers.length > 1 ? `chip ${controller + 1}, ` : "";
      return { ns, value, text: display + chip + describeTransfer(transfer, spec.kind), waveform: waveformOf(tap) };
    });
  }

  private tap(cable: Cable): void {
    const { clock } = this.bench.world;
    const samples: Sample[] = [{ ns: -Infinity, levels: LINES.map((line) => cable.levelAt(line)), isStrobe: false }];
    this.taps.push({ cable, samples, ends: [-Infinity, -Infinity] });
    cable.onDelivery = (line, level) => {
      const { ns, levels } = samples.at(-1)!;
      if (levels[line] === level) return;
      if (ns !== clock.ns) samples.push({ ns: clock.ns, levels: [...levels], isStrobe: false });
      const sample = samples.at(-1)!;
      sample.levels[line] = level;
      sample.isStrobe ||= line === E || line === E2;
      keepLast(samples, KEPT_SAMPLES);
    };
  }
}
