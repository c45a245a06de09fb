import type { Files } from "../messages";

/** The files in a board's Storage, other than those that it came with. */
export class Flash {
  private readonly library: Map<string, string>;
  private reported: Files;

  constructor(
    private readonly files: Map<string, string>,
    kept: Files,
  ) {
    this.library = new Map(files);
    this.reported = kept;
    for (const [name, bytes] of kept) files.set(name, bytes);
  }

  erase(names: string[]): void {
    for (const name of names) {
      if (this.library.has(name)) this.files.set(name, this.library.get(name)!);
      else this.files.delete(name);
    }
  }

  /** All of them, if any has changed since the last call. */
  take(): Files | undefined {
    const { reported } = this;
    const own = [...this.files].filter(([name, bytes]) => this.library.get(name) !== bytes);
    const isSame =
      own.length === reported.length &&
      own.every(([name, bytes], at) => name === reported[at][0] && bytes === reported[at][1]);
    return isSame ? undefined : (this.reported = own);
  }
}
