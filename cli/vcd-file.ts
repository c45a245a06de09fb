import { closeSync, openSync, writeFileSync } from "node:fs";
import type { Bench } from "../sim/bench";
import { recordVcd } from "../sim/views/vcd";
import { writing } from "./output-file";

/** Streams the bus to a file while `run` runs. */
export async function recordingVcd(
  path: string | undefined,
  bench: Bench,
  run: () => void | Promise<void>,
): Promise<void> {
  if (path === undefined) return run();
  const file = writing(path, () => openSync(path, "w"));
  let failure: unknown;
  // Thrown at once, a full disk would pass for an error of the simulated program.
  const finish = recordVcd(bench, (text) => {
    try {
      if (!failure) writing(path, () => writeFileSync(file, text));
    } catch (error) {
      failure = error;
    }
  });
  try {
    await run();
    finish();
  } finally {
    closeSync(file);
  }
  if (failure) throw failure;
}
