// Adds the user's file and line to what a board says of an error.
import { findFaults, type Fault, type Sent } from "../board/source-places";
import type { Terminal } from "../board/terminal";
import { displayPath } from "../build/app/refusal";

/** A report is taken to be whole after this much silence, or in any case after the longer time. */
export const QUIET_MS = 150;
export const REPORT_MS = 2000;
const LONGEST_REPORT = 4096;

export function describeFault({ places }: Fault): string {
  return places.map(({ file, line }) => `${displayPath(file)}:${line}`).join(" or ");
}

/** Follows a board's output, and tells of each error once its report is over. */
export function followFaults(terminal: Terminal, sent: Sent, tell: (places: string) => void): void {
  let unread = "";
  let since: number | undefined;
  let timer: NodeJS.Timeout | undefined;

  function read(): void {
    const faults = findFaults(unread, sent);
    for (const places of new Set(faults.map(describeFault))) tell(places);
    unread = unread.slice(faults.at(-1)?.end ?? 0).slice(-LONGEST_REPORT);
    since = undefined;
  }

  terminal.link.stream.on("data", (chunk: Buffer) => {
    unread += chunk.toString("latin1");
    clearTimeout(timer);
    if (Date.now() - (since ??= Date.now()) > REPORT_MS) read();
    else timer = setTimeout(read, QUIET_MS);
  });
}
