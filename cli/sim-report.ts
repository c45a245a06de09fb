// What `nematic sim` says of a run, on a stand-in or on real firmware.
import type { Memory } from "../emulator/program-run";
import type { Bench } from "../sim/bench";
import { Screen } from "../sim/screen";
import { SetupError } from "../sim/setup-error";
import { describeScreens, printScreens, printViolations } from "./report";
import { CLEAN, FAULTY } from "./status";

export interface Outcome {
  bench: Bench;
  errors: string[];
  notes: string[];
  output: string[];
  isIdle: boolean;
  /** Only real firmware knows it. */
  memory?: Memory;
}

export function screensOf({ bench }: Outcome): Screen[] {
  return bench.cables.map(({ display }) => new Screen(display));
}

export function reportRun(outcome: Outcome, isJson: boolean | undefined): void {
  const { bench, errors, notes, output, memory } = outcome;
  if (bench.conflict) throw bench.conflict;
  const screens = screensOf(outcome);
  if (screens.length + errors.length === 0)
    throw new SetupError("there is no display: nothing has called connect, and no pins were given");
  bench.settle();
  const { violations, counts } = bench.world.referee;
  const time = bench.world.clock.ns / 1e9;
  if (isJson) {
    const facts = { violations, counts, errors, notes, output, time, memory };
    console.log(JSON.stringify({ ...describeScreens(screens), ...facts }));
  } else {
    printScreens(screens);
    printViolations(violations, counts);
    const rest = outcome.isIdle ? "" : " Timers are still running; --for sets the time.";
    console.log(
      `${violations.length === 0 ? "No violations in" : "Ran for"} ${time.toFixed(3)} s of board time.${rest}`,
    );
    if (memory)
      console.log(`RAM in use: ${memory.used} of ${memory.total} blocks, of ${memory.blockBytes} bytes each.`);
  }
  for (const note of notes) console.error(`Note: ${note}`);
  for (const error of new Set(errors)) console.error(error);
  process.exitCode = errors.length + violations.length > 0 ? FAULTY : CLEAN;
}
