import { strToU8, zipSync } from "fflate";
import { replay } from "../../sim/capture/replay";
import { withCapture } from "../../sim/node/capture-file";
import { scratchFile } from "./cli.js";

const NAMES = ["RS", "E", "D4", "D5", "D6", "D7"];
const E = 0b10;

/** What a logic analyser would see on a 4-bit bus. Each step is [ns, a bit for each of NAMES]. */
export class Trace {
  steps = [[0, 0]];
  ns = 100e3;

  constructor({ highNs = 2000, gapNs = 100e3 } = {}) {
    Object.assign(this, { highNs, gapNs });
  }

  nibble(value, rs, waitNs = 2000) {
    const bits = (value << 2) | rs;
    this.steps.push([this.ns, bits], [this.ns + 1000, bits | E], [this.ns + 1000 + this.highNs, bits]);
    this.ns += 1000 + this.highNs + waitNs;
    return this;
  }

  byte(value, rs = 0) {
    return this.nibble(value >> 4, rs).nibble(value & 15, rs, value < 4 && !rs ? 3e6 : this.gapNs);
  }

  text(text) {
    return [...text].reduce((trace, character) => trace.byte(character.charCodeAt(0), 1), this);
  }

  start() {
    for (const value of [3, 3, 3, 2]) this.nibble(value, 0, 5e6);
    return this.byte(0x28).byte(0x0c).byte(0x01).byte(0x06);
  }

  vcd({ names = NAMES, sampleNs = 1, comment = "" } = {}) {
    const sampled = new Map(this.steps.map(([ns, bits]) => [Math.round(Math.ceil(ns / sampleNs) * sampleNs), bits]));
    const changes = [...sampled].map(
      ([ns, bits]) => `#${ns} ${names.map((_, at) => `${(bits >> at) & 1}s${at}`).join(" ")}`,
    );
    const variables = names.map((name, at) => `$var wire 1 s${at} ${name} $end`);
    const header = [`$comment ${comment} $end`, "$timescale 1 ns $end", ...variables, "$enddefinitions $end"];
    return [...header, ...changes, `#${this.ns}`, ""].join("\n");
  }

  /** The members of a .sr at 1 MHz, whose parts end in mid-sample and number more than nine. */
  members() {
    const samples = new Uint16Array(this.ns / 1000);
    this.steps.forEach(([ns, bits], at) =>
      samples.fill(bits << 5, ns / 1000, (this.steps[at + 1]?.[0] ?? this.ns) / 1000),
    );
    const bytes = new Uint8Array(samples.buffer);
    const size = Math.floor(bytes.length / 11) | 1;
    const parts = Array.from({ length: 12 }, (_, at) => [
      `logic-1-${at + 1}`,
      bytes.subarray(at * size, (at + 1) * size),
    ]);
    const probes = NAMES.map((name, at) => `probe${at + 6}=${name}`);
    const metadata = ["[device 1]", "capturefile=logic-1", "samplerate=1 MHz", "unitsize=2", ...probes].join("\n");
    return { metadata: strToU8(metadata), ...Object.fromEntries(parts.sort()) };
  }

  sr() {
    return zipSync(this.members());
  }
}

/** Replays a file, and adds its trimmed `rows`, the broken `rules` and the `transfers`. */
export async function replayFile(path, options = {}) {
  const transfers = [];
  const onTransfer = (transfer) => transfers.push(transfer);
  const result = await withCapture(path, (capture) => replay(capture, { ...options, onTransfer }));
  return {
    ...result,
    transfers,
    rows: result.screen.rows.map((row) => row.trimEnd()),
    rules: Object.keys(result.counts),
  };
}

export function replayed(contents, options) {
  return replayFile(scratchFile("capture", contents), options);
}
