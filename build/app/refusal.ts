import { isAbsolute, relative } from "node:path";
import type { types } from "@babel/core";
import { InputError } from "../../common/input-error";

/** Thrown inside a Babel pass, which knows the place in its own input but not in the user's files. */
export class Refusal extends Error {
  readonly position: { line: number; column: number };
  /** Babel prefixes `message` with a file name. */
  readonly reason: string;

  /** With `stopsBuild`, not even a package may go on with a warning. */
  constructor(
    node: types.Node,
    reason: string,
    readonly stopsBuild = false,
  ) {
    super(reason);
    this.reason = reason;
    this.position = node.loc?.start ?? { line: 1, column: 0 };
  }
}

/** A path as the user would type it. */
export function displayPath(file: string): string {
  const near = relative(process.cwd(), file);
  return near.startsWith("..") || isAbsolute(near) ? file : near || ".";
}

export function messageAt(file: string, line: number | undefined, reason: string): string {
  return `${displayPath(file)}${line === undefined ? "" : `:${line}`}: ${reason}`;
}

export function errorAt(file: string, line: number | undefined, reason: string): InputError {
  return new InputError(messageAt(file, line, reason));
}

/** There the user cannot follow a refusal's advice. */
export function isInPackage(file: string): boolean {
  return file.split(/[\\/]/).includes("node_modules");
}
