import { unwatchFile, watchFile } from "node:fs";
import { InputError } from "../common/input-error";
import type { Place } from "../common/place";
import { AssetError } from "./assets/index";

const POLL_MS = 50;

function placeOf({ message }: InputError): Place | undefined {
  const match = /^(.+?):(\d+): /.exec(message);
  return match ? { file: match[1], line: Number(match[2]) } : undefined;
}

/**
 * Builds a program and uses it, and again whenever one of its files is saved. Runs never overlap, and a mistake in
 * the user's input goes to `fail`. It polls, because editors save by renaming, and folders may be on a network.
 */
export function watchProgram<Program extends { files: string[] }>(
  entry: string,
  build: () => Promise<Program>,
  use: (program: Program) => void | Promise<void>,
  fail: (error: InputError, place: Place | undefined) => void,
): () => void {
  const watched = new Set<string>();
  let last = Promise.resolve();
  let isQueued = false;

  function watch(file: string): void {
    if (!watched.has(file)) watchFile(file, { interval: POLL_MS }, queue);
    watched.add(file);
  }

  function queue(): void {
    if (isQueued) return;
    isQueued = true;
    last = last.then(async () => {
      isQueued = false;
      try {
        const program = await build();
        program.files.forEach(watch);
        await use(program);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const place = placeOf(error);
        // The file at fault may be one that no build has yet got through.
        if (place) watch(place.file);
        if (error instanceof AssetError) watch(error.file);
        fail(error, place);
      }
    });
  }

  watch(entry);
  queue();
  return () => watched.forEach((file) => unwatchFile(file, queue));
}
