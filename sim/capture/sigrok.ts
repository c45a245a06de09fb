import type { Level } from "../lines";
import { SetupError } from "../setup-error";
import { printable, sampleNsOf, type Capture, type Listener } from "./capture";

/** A file in a zip archive. */
export interface Member {
  size: number;
  bytes(): AsyncIterable<Uint8Array>;
}

const LONGEST_METADATA = 65536;
const MOST_SAMPLE_BYTES = 16e9;
const WIDEST_SAMPLE = 32;

async function settingsOf(metadata: Member | undefined): Promise<Map<string, string>> {
  if (!metadata) throw new SetupError("it is a zip archive, but no sigrok .sr file: it has no metadata");
  if (metadata.size > LONGEST_METADATA) throw new SetupError("its metadata is past the limit of 64 KB");
  const decoder = new TextDecoder();
  let text = "";
  for await (const bytes of metadata.bytes()) text += decoder.decode(bytes, { stream: true });
  if (text.includes("[device 2]")) throw new SetupError("it holds several devices; save the display's alone");
  const pairs = text.split("\n").map((line) => line.split("="));
  return new Map(pairs.map(([key, ...value]) => [key.trim(), value.join("=").trim()]));
}

/** The samples are in one file, or in several that are numbered from 1. */
function partsOf(members: Map<string, Member>, name: string | undefined): Member[] {
  const count = [...members.keys()].filter((key) => key.startsWith(`${name}-`)).length;
  if (name === undefined || (count === 0 && !members.has(name))) throw new SetupError("it has no logic samples");
  const names = count === 0 ? [name] : Array.from({ length: count }, (_, index) => `${name}-${index + 1}`);
  const missing = names.find((key) => !members.has(key));
  if (missing) throw new SetupError(`it is damaged: ${printable(missing)} is missing`);
  return names.map((key) => members.get(key)!);
}

/** Turns samples into changes. */
class Scanner {
  private readonly last: Int16Array;
  private offset = 0;
  private announced = -1;

  /** @param channelOf The channel of each bit of a sample, or -1. */
  constructor(
    private readonly channelOf: number[],
    private readonly sampleNs: number,
    private readonly listener: Listener,
  ) {
    this.last = new Int16Array(channelOf.length / 8).fill(-1);
  }

  /** Returns whether the listener wants more. */
  scan(bytes: Uint8Array): boolean {
    const { last } = this;
    const width = last.length;
    for (let index = 0; index < bytes.length; index++) {
      if (index >= width) while (index < bytes.length && bytes[index] === bytes[index - width]) index++;
      if (index < bytes.length && !this.compare(this.offset + index, bytes[index])) return false;
    }
    this.offset += bytes.length;
    return true;
  }

  private compare(position: number, byte: number): boolean {
    const { last, listener } = this;
    const place = position % last.length;
    const sample = (position - place) / last.length;
    const changed = last[place] < 0 ? 0xff : last[place] ^ byte;
    last[place] = byte;
    for (let bit = 0; bit < 8; bit++) {
      const channel = this.channelOf[8 * place + bit];
      if (channel < 0 || ((changed >> bit) & 1) === 0) continue;
      if (sample !== this.announced && !listener.at(sample * this.sampleNs)) return false;
      this.announced = sample;
      listener.change(channel, ((byte >> bit) & 1) as Level);
    }
    return true;
  }
}

/** Reads a sigrok session from the members of its archive. */
export async function openSigrok(members: Map<string, Member>): Promise<Capture> {
  const settings = await settingsOf(members.get("metadata"));
  const parts = partsOf(members, settings.get("capturefile"));
  const sampleNs = sampleNsOf(settings.get("samplerate") ?? "");
  if (sampleNs === undefined) throw new SetupError("its metadata gives no usable samplerate");
  const width = Number(settings.get("unitsize"));
  if (!Number.isInteger(width) || width < 1 || width > WIDEST_SAMPLE)
    throw new SetupError(`its metadata gives no unitsize from 1 to ${WIDEST_SAMPLE}`);
  const size = parts.reduce((sum, part) => sum + part.size, 0);
  if (size > MOST_SAMPLE_BYTES) throw new SetupError("its samples are past the limit of 16 GB");
  if (size === 0) throw new SetupError("it has no logic samples");
  if (size % width !== 0) throw new SetupError("it is truncated: its last sample is incomplete");

  const channels: string[] = [];
  const channelOf = Array.from({ length: 8 * width }, (_, bit) => {
    const name = settings.get(`probe${bit + 1}`);
    return name ? channels.push(printable(name)) - 1 : -1;
  });
  const read: Capture["read"] = async (listener) => {
    const scanner = new Scanner(channelOf, sampleNs, listener);
    for (const part of parts) {
      for await (const bytes of part.bytes()) if (!scanner.scan(bytes)) return { seemsCutShort: false };
    }
    listener.at((size / width) * sampleNs);
    return { seemsCutShort: false };
  };
  return { channels, tickNs: sampleNs, sampleNs, read };
}
