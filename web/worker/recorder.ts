import { LINE_NAMES } from "../../common/line-names";
import type { Cable } from "../../sim/cable";
import type { Transfer } from "../../sim/controllers/port";
import { BACKLIGHT, DATA_LINES, FLOATING, labelOf, RST, type Clock } from "../../sim/lines";
import { describeTransfer } from "../../sim/views/instructions";
import { KEPT_INSTRUCTIONS, type Instruction, type Waveform } from "../messages";

const MOST_STEPS = 32;
const KEPT_SAMPLES = KEPT_INSTRUCTIONS * MOST_STEPS;
const LINES = LINE_NAMES.map((_, line) => line);
const TOP_TO_BOTTOM = [...LINES.slice(DATA_LINES, BACKLIGHT), ...LINES.slice(0, DATA_LINES).reverse()];

interface Sample {
  ns: number;
  levels: number[];
}

/** Cuts a list back in large steps, so that adding to it stays cheap. */
function keepLast(list: unknown[], count: number): void {
  if (list.length > 2 * count) list.splice(0, list.length - count);
}

/** Keeps one display's latest transfers, with the edges that made them. It decodes nothing until it is asked. */
export class Recorder {
  private readonly samples: Sample[];
  /** `fromNs` is when the one before ended. */
  private readonly transfers: { transfer: Transfer; fromNs: number }[] = [];
  private untaken = 0;

  constructor(
    private readonly cable: Cable,
    clock: Clock,
  ) {
    const samples = (this.samples = [{ ns: -Infinity, levels: LINES.map((line) => cable.levelAt(line)) }]);
    cable.onDelivery = (line, level) => {
      const { ns, levels } = samples.at(-1)!;
      if (levels[line] === level) return;
      if (ns !== clock.ns) samples.push({ ns: clock.ns, levels: levels.slice() });
      samples.at(-1)!.levels[line] = level;
      keepLast(samples, KEPT_SAMPLES);
    };
  }

  add(transfer: Transfer): void {
    const last = this.transfers.at(-1);
    // Several controllers may take one byte at the same time.
    const fromNs = last?.transfer.ns === transfer.ns ? last.fromNs : (last?.transfer.ns ?? -Infinity);
    this.transfers.push({ transfer, fromNs });
    this.untaken++;
    keepLast(this.transfers, KEPT_INSTRUCTIONS);
  }

  /** All that is kept, or else what has come since the last call. */
  take(isWhole: boolean): Instruction[] {
    const count = Math.min(isWhole ? Infinity : this.untaken, KEPT_INSTRUCTIONS, this.transfers.length);
    const { spec, controllers } = this.cable.display;
    this.untaken = 0;
    return this.transfers.slice(this.transfers.length - count).map(({ transfer, fromNs }) => {
      const { ns, value, controller } = transfer;
      const chip = controllers.length > 1 ? `chip ${controller + 1}, ` : "";
      return { ns, value, text: chip + describeTransfer(transfer, spec.kind), waveform: this.waveform(fromNs, ns) };
    });
  }

  private waveform(fromNs: number, untilNs: number): Waveform {
    const { cable, samples } = this;
    // The oldest sample stands in for edges that are no longer kept.
    const last = Math.max(
      samples.findLastIndex(({ ns }) => ns <= untilNs),
      0,
    );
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
}
