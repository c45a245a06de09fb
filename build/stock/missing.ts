// What to say of a module that a program requires and does not carry.
import type { Place } from "../../common/place";
import { messageAt } from "../app/refusal";
import { isBuiltIn, isUrl, plainName } from "./find";

/** A module, and where it is first required. */
export interface Need extends Place {
  name: string;
}

/** Says how to get a module. `lack` completes the sentence about where else it is not. */
export function describeMissing({ name, file, line }: Need, lack: string): string {
  if (isBuiltIn(name)) return messageAt(file, line, `the board's firmware has no module "${name}"`);
  if (name.startsWith("node:")) return messageAt(file, line, `"${name}" is part of Node, not of Espruino`);
  const from = isUrl(name) ? ` --from ${name.slice(0, name.lastIndexOf("/"))}` : "";
  const advice = `get it with "nematic add ${plainName(name)}${from}"`;
  return messageAt(file, line, `the module "${name}" is in no modules folder, ${lack}; ${advice}`);
}

/** All the warnings for a program that is built without a board to ask which modules it has. */
export function warningsWithoutBoard({ warnings, leftToBoard }: { warnings: string[]; leftToBoard: Need[] }): string[] {
  const missing = leftToBoard.filter(({ name }) => !isBuiltIn(name));
  const lack = "so the program fails unless the board's Storage has it";
  return [...warnings, ...missing.map((need) => describeMissing(need, lack))];
}
