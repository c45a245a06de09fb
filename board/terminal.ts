import { InputError } from "../common/input-error";
import type { Link } from "./link";

/** A board that prints without end must not fill the memory. */
const KEPT_BYTES = 1 << 20;

/** Writes text to a board, and waits for what it prints. Text is bytes, one to a character. */
export class Terminal {
  /** The latest of all that the board has printed, expected or not. */
  transcript = "";
  private received = "";
  private isGone = false;
  private wake = (): void => {};

  constructor(readonly link: Link) {
    link.stream.on("data", this.receive);
    for (const event of ["close", "error"]) link.stream.on(event, () => ((this.isGone = true), this.wake()));
  }

  write(text: string): void {
    if (!this.isGone) this.link.stream.write(Buffer.from(text, "latin1"));
  }

  /** Waits for the pattern, and drops all up to its end. Gives undefined if the time runs out. */
  async expect(pattern: RegExp, milliseconds: number): Promise<RegExpExecArray | undefined> {
    for (const deadline = Date.now() + milliseconds; ;) {
      const match = pattern.exec(this.received);
      if (match) {
        this.received = this.received.slice(match.index + match[0].length);
        return match;
      }
      if (this.isGone) throw new InputError(`lost the connection to ${this.link.name}; check the cable, and try again`);
      if (Date.now() >= deadline) return undefined;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, deadline - Date.now());
        this.wake = () => (clearTimeout(timer), resolve());
      });
    }
  }

  /** Takes what has arrived and was not expected. */
  drain(): string {
    const { received } = this;
    this.received = "";
    return received;
  }

  /** Lets time pass, and throws if the board goes away meanwhile. */
  async pause(milliseconds: number): Promise<void> {
    await this.expect(/(?!)/, milliseconds);
  }

  /** Drops what arrives, until nothing has for `quietMs` or the time runs out. */
  async awaitSilence(quietMs: number, milliseconds: number): Promise<void> {
    const deadline = Date.now() + milliseconds;
    while (Date.now() < deadline && (await this.expect(/[^]+/, quietMs)));
  }

  private readonly receive = (chunk: Buffer): void => {
    const text = chunk.toString("latin1");
    this.received = (this.received + text).slice(-KEPT_BYTES);
    this.transcript = (this.transcript + text).slice(-KEPT_BYTES);
    this.wake();
  };
}
