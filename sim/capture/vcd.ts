import { FLOATING, HIGH, LOW, type Level } from "../lines";
import { SetupError } from "../setup-error";
import { printable, type Capture, type Listener } from "./capture";
import { FOREIGN, VcdHeader } from "./vcd-header";

/** Gives a file's text from its start, in pieces. */
type Text = () => AsyncIterable<string> | Iterable<string>;

const LONGEST_WORD = 65536;
/** Beyond this, a double no longer holds a time to the nanosecond. */
const LATEST_NS = 100 * 86400e9;
// prettier-ignore
const LEVELS: Record<string, Level | undefined> = {
  0: LOW, l: LOW, L: LOW, 1: HIGH, h: HIGH, H: HIGH,
  x: FLOATING, X: FLOATING, z: FLOATING, Z: FLOATING, u: FLOATING, U: FLOATING, w: FLOATING, W: FLOATING, "-": FLOATING,
};

/** A VCD's changes, taken a word at a time. */
class VcdBody {
  isAtTime = false;
  private ticks = -1;
  private isInComment = false;
  /** A vector's or a number's value, whose identifier is the next word. */
  private value: string | undefined;

  constructor(
    private readonly header: VcdHeader,
    private readonly listener: Listener,
  ) {}

  take(word: string): boolean {
    const first = word[0];
    if (this.value !== undefined) {
      const { value } = this;
      this.value = undefined;
      if (/^b/i.test(value)) this.assign(word, value.slice(1));
    } else if (this.isInComment) this.isInComment = word !== "$end";
    else if (first === "#") return this.advance(word);
    else if (LEVELS[first] !== undefined) this.assign(word.slice(1), first);
    else if ("bBrRsS".includes(first)) this.value = word;
    else if (word === "$comment") this.isInComment = true;
    else if (!/^\$(end|dump(vars|all|on|off))$/.test(word)) this.fail(`"${printable(word)}" is no time or value`);
    return true;
  }

  finish(): void {
    if (this.value !== undefined || this.isInComment) this.fail("it ends in the middle of an entry");
    if (this.ticks < 0) throw new SetupError("it has no samples, and may be truncated");
  }

  private advance(word: string): boolean {
    if (!/^#\d+$/.test(word)) this.fail(`"${printable(word)}" is no time`);
    const ticks = Number(word.slice(1));
    if (ticks < this.ticks) this.fail(`time goes back to #${ticks}`);
    if (!Number.isSafeInteger(ticks) || ticks * this.header.tickNs > LATEST_NS)
      throw new SetupError(`the time ${printable(word)} is past the limit of 100 days or 2^53 ticks`);
    this.isAtTime = true;
    if (ticks === this.ticks) return true;
    this.ticks = ticks;
    return this.listener.at(ticks * this.header.tickNs);
  }

  private assign(id: string, bits: string): void {
    const variables = this.header.variables.get(id);
    if (!variables) return this.fail(id === "" ? "a value has no identifier" : `"${printable(id)}" was not declared`);
    if (this.ticks < 0) this.advance("#0");
    this.isAtTime = false;
    const padding = bits[0] === "1" ? "0" : bits[0];
    for (const channels of variables) {
      for (let bit = 0; bit < channels.length; bit++) {
        const level = LEVELS[bit < bits.length ? bits[bits.length - 1 - bit] : padding];
        if (level === undefined) return this.fail(`"b${printable(bits)}" is no value`);
        this.listener.change(channels[bit], level);
      }
    }
  }

  private fail(cause: string): never {
    throw new SetupError(`it is truncated or damaged after #${Math.max(this.ticks, 0)}: ${cause}`);
  }
}

/** Returns whether `take` wanted every word. */
async function eachWord(text: Text, take: (word: string) => boolean): Promise<boolean> {
  let rest = "";
  for await (const piece of text()) {
    const words = (rest + piece).split(/\s+/);
    rest = words.pop()!;
    for (const word of words) if (word !== "" && !take(word)) return false;
    if (rest.length > LONGEST_WORD) throw new SetupError(`${FOREIGN}: a word is past the limit of 64 KB`);
  }
  return rest === "" || take(rest);
}

export async function openVcd(text: Text): Promise<Capture> {
  const header = new VcdHeader();
  let headerWords = 0;
  await eachWord(text, (word) => {
    headerWords++;
    header.take(word);
    return !header.isComplete;
  });
  if (header.isEmpty) throw new SetupError("it is empty");
  if (!header.isComplete) throw new SetupError("it is truncated: it ends before $enddefinitions");

  const read: Capture["read"] = async (listener) => {
    const body = new VcdBody(header, listener);
    let skipped = 0;
    const isWhole = await eachWord(text, (word) => skipped++ < headerWords || body.take(word));
    if (isWhole) body.finish();
    return { seemsCutShort: isWhole && header.endsWithTime && !body.isAtTime };
  };
  const { channels, tickNs, sampleNs, notes } = header;
  return { channels, tickNs, sampleNs, notes, read };
}
