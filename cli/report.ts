import type { Screen } from "../sim/screen";
import { drawInTerminal } from "../sim/views/terminal";
import { formatDuration, type Referee, type Rule, type Violation } from "../sim/violations";

const USUAL_COLUMNS = 104;
const SHOWN_FOR_EACH_RULE = 3;

export function printScreens(screens: Screen[]): void {
  for (const screen of screens) console.log(drawInTerminal(screen, process.stdout.columns || USUAL_COLUMNS));
}

/** The first few of each rule, and then what to do about it. */
export function printViolations(violations: Violation[], counts: Referee["counts"]): void {
  for (const rule of new Set<Rule>(violations.map(({ rule }) => rule))) {
    const shown = violations.filter((violation) => violation.rule === rule).slice(0, SHOWN_FOR_EACH_RULE);
    for (const { time, message } of shown) console.log(`${rule} at ${formatDuration(time * 1e9)}: ${message}`);
    if (counts[rule]! > shown.length) console.log(`${rule}: ${counts[rule]! - shown.length} more`);
    console.log(`  ${shown[0].advice}`);
  }
}

/** The part of --json that tells what the displays show. The first display's stands at the top. */
export function describeScreens(screens: Screen[]): object {
  const described = screens.map(({ module, rows, dots, cursors }) => ({ module, rows, dots, cursors }));
  return { ...(described[0] ?? { rows: [] }), ...(screens.length > 1 ? { displays: described } : {}) };
}
