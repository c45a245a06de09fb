import { SetupError } from "../setup-error";
import { printable, sampleNsOf } from "./capture";
import { NOTES_MARK } from "./notes";

export const FOREIGN = "it is neither a VCD nor a sigrok .sr file";
const MOST_CHARACTERS = 4e6;
const MOST_CHANNELS = 10000;
/** A wider vector is no display's bus. */
const WIDEST_VECTOR = 32;
const UNIT_NS: Record<string, number> = { s: 1e9, ms: 1e6, us: 1e3, µs: 1e3, ns: 1, ps: 1e-3, fs: 1e-6 };

/** A VCD's declarations, taken a word at a time. */
export class VcdHeader {
  readonly channels: string[] = [];
  /** For each identifier, the channels of each variable that has it, lowest bit first. */
  readonly variables = new Map<string, number[][]>();
  tickNs = NaN;
  sampleNs: number | undefined;
  notes: string[] | undefined;
  /** Whether the file's writer is known to end with a bare time. */
  endsWithTime = false;
  isComplete = false;
  private words: string[] = [];
  private characters = 0;
  private readonly declared = new Set<string>();

  get isEmpty(): boolean {
    return this.characters === 0;
  }

  take(word: string): void {
    const { words } = this;
    if (words.length === 0 && !word.startsWith("$") && word !== "META")
      throw new SetupError(this.isEmpty ? FOREIGN : `"${printable(word)}" stands where a declaration should`);
    this.characters += word.length;
    if (this.characters > MOST_CHARACTERS) throw new SetupError("its declarations are past the limit of 4 MB");
    if (word !== "$end") words.push(word);
    // sigrok-cli may put "META samplerate: 200000" before the file proper.
    if (word !== "$end" && !(words[0] === "META" && words.length === 3)) return;
    this.words = [];
    this.declare(words[0], words.slice(1));
  }

  private declare(keyword: string, words: string[]): void {
    const text = words.join(" ");
    if (keyword === "$var") this.addVariable(words);
    else if (keyword === "META" && words[0] === "samplerate:") this.sampleNs = sampleNsOf(words[1] ?? "");
    else if (keyword === "$version") this.endsWithTime = /^(libsigrok|nematic)/.test(text);
    else if (keyword === "$comment" && words[0] === NOTES_MARK) this.notes = words.slice(1);
    else if (keyword === "$comment")
      this.sampleNs ??= sampleNsOf(/(?:channels at|sample ?rate:?) ([\d.]{1,20} ?[kmg]?hz)/i.exec(text)?.[1] ?? "");
    else if (keyword === "$timescale") {
      const [, count, unit] = /^(\d{1,6}(?:\.\d+)?) ?([munpfµ]?s)$/.exec(text.toLowerCase()) ?? [];
      this.tickNs = Number(count) * UNIT_NS[unit];
      if (!(this.tickNs > 0)) throw new SetupError(`"${printable(text)}" is no timescale`);
    } else if (keyword === "$enddefinitions") {
      if (Number.isNaN(this.tickNs)) throw new SetupError("it has no $timescale");
      this.isComplete = true;
    }
  }

  private addVariable(words: string[]): void {
    const [type, size, id, ...rest] = words;
    if (rest.length === 0 || !/^\d+$/.test(size))
      throw new SetupError(`"$var ${printable(words.join(" "))}" lacks a size, an identifier or a name`);
    const reference = printable(rest.join(" "));
    const variables = this.variables.get(id) ?? [];
    this.variables.set(id, variables);
    // A simulator declares one net again in each scope that it passes through.
    if (type === "real" || Number(size) > WIDEST_VECTOR || this.declared.has(`${id} ${reference}`)) return;
    this.declared.add(`${id} ${reference}`);
    const [, name, left, right = left ?? "0"] = /^(.*?) ?(?:\[(\d+)(?::(\d+))?\])?$/s.exec(reference)!;
    const step = Number(left) < Number(right) ? -1 : 1;
    const nameOf = (bit: number): string => (size === "1" && !left ? name : `${name}${Number(right) + step * bit}`);
    variables.push(Array.from({ length: Number(size) }, (_, bit) => this.channels.push(nameOf(bit)) - 1));
    if (this.channels.length > MOST_CHANNELS) throw new SetupError(`it is past the limit of ${MOST_CHANNELS} channels`);
  }
}
