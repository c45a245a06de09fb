const ADVICE = {
  "power-on-wait": "Wait more than 40 ms after power-on before the first instruction.",
  "enable-cycle": "Leave more time from one rise of E to the next.",
  "enable-high": "Keep E high for longer.",
  "enable-low": "Keep E low for longer.",
  "address-setup": "Set RS, R/W and the selects earlier before E rises.",
  "address-hold": "Leave RS, R/W and the selects alone until after E has fallen.",
  "data-setup": "Set the data earlier before E falls.",
  "data-hold": "Leave the data alone until after E has fallen.",
  "read-delay": "Wait longer after E rises before reading.",
  busy: "Wait longer after each byte. With nematic, set a lower clockKHz, or wire rw to a character display.",
  "busy-flag-margin": "After the busy flag falls, wait half a clock before the next write.",
  "bus-contention": "Let only one side drive the data lines: make them inputs, and select one controller, to read.",
  "floating-input": "Drive that line, or tie it: R/W to ground, RST to the supply.",
  "undefined-address": "Stay within 00-27 and 40-67 in two-line mode, and 00-4F in one-line mode.",
  "undefined-instruction": "Check the data lines' order, and that RS is high for data.",
  "stale-read": "Set the address before reading after a write.",
  "reset-width": "Hold RST low for longer.",
  "in-reset": "Raise RST before sending anything.",
};

export type Rule = keyof typeof ADVICE;
export const RULES = Object.keys(ADVICE) as Rule[];

export interface Violation {
  rule: Rule;
  /** Seconds since power-on. */
  time: number;
  /** Nanoseconds where these are numbers. */
  measured: number | string;
  required: number | string;
  message: string;
  advice: string;
}

/** More than this many of one rule are counted, but not kept. */
const KEPT_FOR_EACH_RULE = 20;
/** Sums of fractional nanoseconds are not exact. */
const ROUNDING_NS = 0.01;

export function formatDuration(ns: number): string {
  const [scale, unit] = ns >= 1e9 ? [1e9, "s"] : ns >= 1e6 ? [1e6, "ms"] : ns >= 1e4 ? [1e3, "µs"] : [1, "ns"];
  return `${Number((ns / scale).toPrecision(4))} ${unit}`;
}

/** Judges the rules, and keeps what was broken. */
export class Referee {
  readonly violations: Violation[] = [];
  readonly counts: Partial<Record<Rule, number>> = {};
  /** The rules that the times were too coarse to judge. */
  readonly unjudged = new Set<Rule>();

  /** @param resolutionNs How far a measured time may be from the true one. */
  constructor(readonly resolutionNs = 0) {}

  report(rule: Rule, ns: number, measured: number | string, required: number | string, message: string): void {
    const count = (this.counts[rule] = (this.counts[rule] ?? 0) + 1);
    if (count > KEPT_FOR_EACH_RULE) return;
    this.violations.push({ rule, time: ns / 1e9, measured, required, message, advice: ADVICE[rule] });
  }

  /** Whether a time is certainly shorter than a rule allows. */
  isShort(rule: Rule, measuredNs: number, requiredNs: number): boolean {
    if (requiredNs === 0 || measuredNs - this.resolutionNs >= requiredNs - ROUNDING_NS) return false;
    if (measuredNs + this.resolutionNs < requiredNs) return true;
    this.unjudged.add(rule);
    return false;
  }

  /** Reports a time that `isShort`. `story` has a % where the time goes. */
  reportShort(rule: Rule, ns: number, measuredNs: number, requiredNs: number, story: string): void {
    const message = `${story.replace("%", formatDuration(measuredNs))}; it needs ${formatDuration(requiredNs)}`;
    this.report(rule, ns, Math.round(measuredNs), Math.round(requiredNs), message);
  }

  clear(): void {
    this.violations.length = 0;
    for (const rule of RULES) delete this.counts[rule];
  }
}
