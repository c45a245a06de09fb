import type { Progress, Reporter } from "../board/transfer";

const WIDTH = 30;
/** Where the output is no terminal, the bar gets a line for each of this many steps. */
const LOGGED_STEPS = 4;

function startProgress(total: number): Progress {
  let done = 0;
  const stepOf = (bytes: number): number => Math.floor((LOGGED_STEPS * bytes) / total);
  return (bytes) => {
    done += bytes;
    const bar = `[${"#".repeat((WIDTH * done) / total).padEnd(WIDTH, "-")}] ${Math.floor((100 * done) / total)}% of ${total} bytes`;
    if (process.stderr.isTTY) process.stderr.write(`\r${bar}${done === total ? "\n" : ""}`);
    else if (stepOf(done) > stepOf(done - bytes)) console.error(bar);
  };
}

export function warn(warning: string): void {
  console.error(`warning: ${warning}`);
}

export const reporter: Reporter = { startProgress, tell: console.log };
