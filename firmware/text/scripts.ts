// Where a script's module and the drivers find each other. Either may be loaded first, and neither loads the other.
import { globals } from "@platform";
import type { Letter } from "./font";

export interface Script {
  find(this: void, point: number): Letter | undefined;
  /** The one character for a letter and an accent. */
  compose(this: void, pair: string): string | undefined;
}

interface Scripts {
  loaded: Script[];
  /** By the name of a display that has shown a question mark: what makes it look for its letters again. */
  listeners: Record<string, (this: void) => void>;
}

export function scripts(): Scripts {
  return (globals.nematicScripts = globals.nematicScripts ?? { loaded: [], listeners: {} }) as Scripts;
}
