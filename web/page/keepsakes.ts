// What the browser keeps for a program, so that it outlasts a reload of the page.
import type { Files } from "../messages";
import { print } from "./log";

interface Keepsakes {
  files: Files;
  /** Whether each display is upside down. */
  turned: boolean[];
  /** Where the user has overruled the guess: pairs of pins that are a knob, and pins that are buttons. */
  knobs: [string, string][];
  buttons: string[];
}

const blank = (): Keepsakes => ({ files: [], turned: [], knobs: [], buttons: [] });
let key: string | undefined;
let hasWarned = false;
export const kept = blank();

/** A browser may refuse to keep anything, or have no room. The page works on. */
function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    const text = `Storage will not outlast a reload of this page: ${(error as Error).message}`;
    if (!hasWarned) print({ kind: "note", text });
    hasWarned = true;
  }
}

export function recall(path: string): void {
  const name = (key = `nematic:${path}`);
  Object.assign(kept, blank());
  attempt(() => Object.assign(kept, JSON.parse(localStorage.getItem(name) ?? "{}")));
}

export function keep(change: Partial<Keepsakes>): void {
  Object.assign(kept, change);
  attempt(() => key && localStorage.setItem(key, JSON.stringify(kept)));
}
