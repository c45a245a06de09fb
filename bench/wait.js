// How long a user waits for the simulator. Each figure is a median, beside the start of Node alone in the same run.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { simulate } from "../sim/node";
import { BIN, scratchFile } from "../test/support/cli.js";
import { startServer } from "../test/support/server.js";

const RUNS = 9;
const HELLO = "examples/hello.ts";

async function medianSeconds(work) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await work(run);
    times.push((performance.now() - start) / 1000);
  }
  return times.sort((one, other) => one - other)[RUNS >> 1];
}

/** From a save until the live page's server has sent the new program. */
async function timeSaves() {
  const source = readFileSync(HELLO, "utf8");
  const app = scratchFile("app.ts", source);
  const server = await startServer(app);
  const builds = (await fetch(`${server.url}builds`)).body.pipeThrough(new TextDecoderStream()).getReader();
  const awaitText = async (text) => {
    for (let heard = ""; !heard.includes(text);) heard += (await builds.read()).value;
  };
  await awaitText("program");
  const seconds = await medianSeconds(
    (run) => (writeFileSync(app, `${source}print("save ${run}");`), awaitText(`save ${run}`)),
  );
  await builds.cancel();
  await server.stop();
  return seconds;
}

export async function benchmarkWait() {
  const node = (...words) => medianSeconds(() => execFileSync(process.execPath, words));
  const baseline = await node("-e", "");
  console.log(`Node alone: ${baseline.toFixed(2)} s`);
  await simulate(HELLO);
  for (const [name, seconds, most] of [
    ["nematic sim hello.ts", await node(BIN, "sim", HELLO), 1],
    ["a further simulate()", await medianSeconds(async () => (await simulate(HELLO)).advance(1)), 0.3],
    ["a rebuild on save", await timeSaves(), 0.3],
  ]) {
    const verdict = seconds <= most ? "meets" : "MISSES";
    console.log(
      `${name}: ${seconds.toFixed(2)} s, ${(seconds / baseline).toFixed(1)}× Node alone, ${verdict} ${most} s`,
    );
    if (seconds > most) process.exitCode = 1;
  }
}
