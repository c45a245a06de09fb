// Turns a capture of SDA and SCL into one of an adapter's outputs.
import { ADAPTERS, type AdapterName, type AdapterSpec, type OutputMap } from "../../catalogue/adapters";
import { adapterSpec, createI2cChip } from "../adapters";
import { I2cBus, type I2cDevice } from "../i2c/bus";
import { I2cListener } from "../i2c/lines";
import { FLOATING, HIGH, LOW } from "../lines";
import { SetupError } from "../setup-error";
import type { Capture, Listener } from "./capture";
import type { I2cChannels } from "./channels";

export interface I2cOptions {
  i2cAddress?: number;
  adapter?: AdapterName | AdapterSpec;
}

interface Decoded {
  /** Its channels are the chip's outputs, P0 and up. */
  capture: Capture;
  /** The channel of each of the display's lines. */
  pins: Record<string, string>;
  backlightActiveLow?: boolean;
  assumptions: string[];
}

const OUTPUTS = Array.from({ length: 16 }, (_, output) => `P${output}`);
/** Of each device's traffic, this much is enough to tell how it is wired. */
const BYTES_TO_GUESS_FROM = 4096;

/** A backpack's outputs change two or three times for each strobe. With more than this, it is something else. */
const CHANGES_FOR_EACH_STROBE = 4;

const hex = (address: number): string => `0x${address.toString(16)}`;

/** A PCF8574's, where E is said to be on an output that is no channel of the capture. */
export function ownMap(pins: Record<string, string>, channels: string[]): AdapterSpec | undefined {
  const outputs = Object.entries(pins).flatMap(([line, name]) =>
    /^p\d+$/i.test(name) && !channels.some((other) => other.toLowerCase() === name.toLowerCase())
      ? [[line, Number(name.slice(1))] as const]
      : [],
  );
  return outputs.some(([line]) => line === "e") ? { chip: "PCF8574", outputs: Object.fromEntries(outputs) } : undefined;
}

/** Plays the lines into the devices. `goesOn` hears each time, once all before it has been played. */
async function listen(
  capture: Capture,
  { scl, sda }: I2cChannels,
  deviceAt: (address: number) => I2cDevice | undefined,
  goesOn: (ns: number) => boolean,
): ReturnType<Capture["read"]> {
  const lines = new I2cListener(new I2cBus(deviceAt));
  const isHigh: boolean[] = [];
  const play = (): void => lines.set(isHigh[scl] ?? true, isHigh[sda] ?? true);
  const result = await capture.read({
    at: (ns) => (play(), goesOn(ns)),
    change: (channel, level) => (isHigh[channel] = level !== LOW),
  });
  play();
  return result;
}

/** The first bytes that were written to each address that answered. */
async function survey(capture: Capture, channels: I2cChannels): Promise<Map<number, number[]>> {
  const traffic = new Map<number, number[]>();
  const recorder = (address: number): I2cDevice => ({
    write(byte) {
      const bytes = traffic.get(address) ?? [];
      if (bytes.length < BYTES_TO_GUESS_FROM) bytes.push(byte);
      traffic.set(address, bytes);
    },
  });
  await listen(capture, channels, recorder, () => true);
  return traffic;
}

const bitsOf = (...outputs: (number | undefined)[]): number =>
  outputs.reduce<number>((bits, output) => (output === undefined ? bits : bits | (1 << output)), 0);

/** How well a port's states fit a map. In a true strobe E falls alone, and in a read the data lines are left high. */
function fitOf(states: number[], { e, rs, rw, d4, d5, d6, d7 }: OutputMap): number {
  const data = bitsOf(d4, d5, d6, d7);
  return states.reduce((fit, state, index) => {
    const before = states[index - 1] ?? 0;
    const isFalse = (before ^ state) & (data | bitsOf(rs, rw)) || (state & bitsOf(rw) && ~state & data);
    return before & ~state & bitsOf(e) ? fit + (isFalse ? -1 : 1) : fit;
  }, 0);
}

function changesIn(states: number[]): number {
  return states.filter((state, index) => state !== states[index - 1]).length;
}

function choose(traffic: Map<number, number[]>, stated: I2cOptions): Required<I2cOptions> {
  const addresses = [...traffic.keys()].filter((address) => address === (stated.i2cAddress ?? address));
  if (addresses.length === 0) {
    const others = traffic.size > 0 ? `; there are writes to ${[...traffic.keys()].map(hex).join(", ")}` : "";
    const where =
      stated.i2cAddress === undefined
        ? "; check the address, and which channel is which"
        : ` at ${hex(stated.i2cAddress)}`;
    throw new SetupError(`it holds no I2C write that was answered${where}${others}`);
  }
  const backpacks = (Object.keys(ADAPTERS) as AdapterName[]).filter((name) => ADAPTERS[name].chip === "PCF8574");
  const readings = addresses.flatMap((i2cAddress) =>
    (stated.adapter ? [stated.adapter] : backpacks).map((adapter) => {
      const [bytes, { chip, outputs }] = [traffic.get(i2cAddress)!, adapterSpec(adapter)];
      return { i2cAddress, adapter, fit: chip === "PCF8574" ? fitOf(bytes, outputs) : bytes.length };
    }),
  );
  const best = readings.reduce((best, reading) => (reading.fit > best.fit ? reading : best));
  if (stated.adapter || best.fit * CHANGES_FOR_EACH_STROBE >= changesIn(traffic.get(best.i2cAddress)!)) return best;
  throw new SetupError(
    `its writes to ${addresses.map(hex).join(", ")} fit none of the usual backpacks; name the chip with --adapter, or the map with --pins rs=P0,e=P2,...`,
  );
}

async function readOutputs(
  capture: Capture,
  channels: I2cChannels,
  { i2cAddress, adapter }: Required<I2cOptions>,
  listener: Listener,
): ReturnType<Capture["read"]> {
  let ns = -Infinity;
  let isWanted = true;
  let device: I2cDevice | undefined;
  const outputs = {
    set(levels: number, driven = ~0): void {
      isWanted &&= listener.at(ns);
      if (!isWanted) return;
      OUTPUTS.forEach((_, output) =>
        listener.change(output, !((driven >> output) & 1) ? FLOATING : (levels >> output) & 1 ? HIGH : LOW),
      );
    },
    pause: (pauseNs: number) => void (ns += pauseNs),
    pulledLow: () => 0,
    showGlass() {},
  };
  const result = await listen(
    capture,
    channels,
    (address) => (address === i2cAddress ? device : undefined),
    (nextNs) => {
      ns = Math.max(ns, nextNs);
      device ??= createI2cChip(adapterSpec(adapter).chip, outputs, true);
      return isWanted;
    },
  );
  if (isWanted) listener.at(ns);
  return result;
}

export async function decodeI2c(capture: Capture, channels: I2cChannels, stated: I2cOptions): Promise<Decoded> {
  const chosen = choose(await survey(capture, channels), stated);
  const { outputs, backlightActiveLow } = adapterSpec(chosen.adapter);
  const { tickNs, sampleNs } = capture;
  return {
    capture: {
      channels: OUTPUTS,
      tickNs,
      sampleNs,
      read: (listener) => readOutputs(capture, channels, chosen, listener),
    },
    pins: Object.fromEntries(Object.entries(outputs).map(([line, output]) => [line, OUTPUTS[output]])),
    backlightActiveLow,
    assumptions: [
      ...(stated.i2cAddress === undefined
        ? [`The display is taken to be at I2C address ${hex(chosen.i2cAddress)} (--i2c).`]
        : []),
      ...(stated.adapter === undefined
        ? [`It is taken to be behind a PCF8574 that is wired as ${chosen.adapter} (--adapter).`]
        : []),
    ],
  };
}
