// Room for files, on either runtime.
import { InputError } from "../common/input-error";
import type { Tell } from "./transfer";

export interface Space {
  /** The room that new files of these sizes take. */
  neededFor(sizes: number[]): number;
  /** The room that there is once files of these sizes are removed. */
  freeWithout(sizes: number[]): number;
  /** For messages: what follows the number, and how to make room. */
  readonly unit: string;
  readonly advice: string;
}

export function fits(space: Space, added: number[], removed: number[] = []): boolean {
  return space.neededFor(added) <= space.freeWithout(removed);
}

export function noRoom(space: Space, added: number[], removed: number[], advice = space.advice): InputError {
  return new InputError(
    `the board has ${space.freeWithout(removed)} ${space.unit}, and this needs ${space.neededFor(added)}; ${advice}`,
  );
}

/** Says that the old program has to go, or throws if even that would not do. */
export function announceGivingUp(space: Space, added: number[], removed: number[], tell: Tell): void {
  if (!fits(space, added, removed)) throw noRoom(space, added, removed);
  tell("There is no room for two programs, so the old one is given up first.");
}
