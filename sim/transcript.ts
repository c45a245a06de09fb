const KEPT_LINES = 1000;

/** What a run has said, on a stand-in or on real firmware. Its functions may be passed on by themselves. */
export class Transcript {
  readonly output: string[] = [];
  readonly errors: string[] = [];
  readonly notes: string[] = [];
  onOutput: ((line: string) => void) | undefined;

  /** Keeps the last lines. */
  readonly print = (line: string): void => {
    if (this.output.push(line) > KEPT_LINES) this.output.shift();
    this.onOutput?.(line);
  };

  /** Keeps the first errors. */
  readonly report = (error: string): void => {
    if (this.errors.length < KEPT_LINES) this.errors.push(error);
  };

  /** Keeps each note once. */
  readonly note = (text: string): void => {
    if (!this.notes.includes(text)) this.notes.push(text);
  };
}
