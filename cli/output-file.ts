import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../common/input-error";

/** Refuses to let an output take the place of the command's own input. */
export function checkNotInput(output: string | undefined, input: string): void {
  if (output === undefined) return;
  const [a, b] = [output, input].map((path) => {
    try {
      return statSync(path);
    } catch {
      return undefined;
    }
  });
  if (a && b && a.dev === b.dev && a.ino === b.ino)
    throw new InputError(`${output} is the input, and would be overwritten`);
}

export function writing<Result>(path: string, write: () => Result): Result {
  try {
    mkdirSync(dirname(path), { recursive: true });
    return write();
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${(error as Error).message}`);
  }
}

export function writeOutput(path: string, contents: string | Uint8Array): void {
  writing(path, () => writeFileSync(path, contents));
}

/** It never replaces a file. */
export function createFile(path: string, contents: string | Uint8Array): void {
  writing(path, () => writeFileSync(path, contents, { flag: "wx" }));
}
