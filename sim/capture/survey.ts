import { DATA_LINES, E, E2, HIGH, LOW, RS, RW, type Level } from "../lines";
import { inferBusState, type BusState, type Strobe } from "./bus-state";
import type { Capture } from "./capture";
import type { Sources } from "./channels";
import { Edges, isEnable } from "./edges";
import { SamplePeriod } from "./sample-period";

export interface Survey {
  startNs: number;
  /** How far a measured time may be from the true one. */
  resolutionNs: number;
  /** For E, and for E2. */
  states: BusState[];
  shortestPulseNs: number;
}

const STROBES_TO_INFER_FROM = 512;

/** The byte on the data lines, which have pull-ups. */
export function byteOn(levels: readonly Level[]): number {
  let byte = 0;
  for (let line = 0; line < DATA_LINES; line++) if (levels[line] !== LOW) byte |= 1 << line;
  return byte;
}

/** A first reading, for what must be known before the replay. It goes to the end only to find the sample rate. */
export async function survey(capture: Capture, sources: Sources): Promise<Survey> {
  const { tickNs } = capture;
  const statedNs = capture.notes ? tickNs : capture.sampleNs;
  const period = new SamplePeriod();
  const strobes: Strobe[][] = sources.has("e2") ? [[], []] : [[]];
  const roseAt = [NaN, NaN];
  let [startNs, shortestPulseNs] = [0, Infinity];
  let levels: Level[] = [];
  const edges = new Edges(sources, capture.notes !== undefined, {
    start(ns, first) {
      [startNs, levels] = [ns, [...first]];
    },
    edge(ns, line, level) {
      levels[line] = level;
      if (statedNs === undefined) period.add(Math.round(ns / tickNs));
      if (!isEnable(line)) return;
      const index = line - E;
      if (level === HIGH) roseAt[index] ||= ns;
      if (level !== LOW || Number.isNaN(roseAt[index])) return;
      shortestPulseNs = Math.min(shortestPulseNs, ns - roseAt[index]);
      roseAt[index] = NaN;
      if (strobes[index].length < STROBES_TO_INFER_FROM)
        strobes[index].push({ ns, isData: levels[RS] !== LOW, isRead: levels[RW] !== LOW, value: byteOn(levels) });
    },
    wants: () => statedNs === undefined || strobes.some(({ length }) => length < STROBES_TO_INFER_FROM),
  });
  await capture.read(edges);
  edges.flush();
  const resolutionNs = Math.max(statedNs ?? period.ticks * tickNs, tickNs);
  const states = [E, E2].map((line) => inferBusState(strobes[line - E] ?? []));
  return { startNs, resolutionNs, states, shortestPulseNs };
}
