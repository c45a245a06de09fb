/** A fresh JavaScript world for one run of the board. Node and a browser each make theirs in their own way. */
export interface Realm {
  global: typeof globalThis;
  /** Set if the standard prototypes are the simulator's own, so that nothing may be taken from them. */
  sharesPrototypes?: boolean;
  /** How many lines `evaluate` puts before a script. */
  addedLines?: number;
  /** Runs a script at the top level, and returns its last value. */
  evaluate(this: void, code: string, name: string): unknown;
}
