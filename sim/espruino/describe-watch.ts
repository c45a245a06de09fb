// Reads from a watch, and from its callback's text, the signs that tell an encoder from buttons.
import type { Watcher, Wire } from "../wire";
import type { PinState } from "./pin-state";
import type { Pins } from "./pins";

interface Watch {
  callback: unknown;
  dataPin: PinState | undefined;
  edge: number;
  debounceNs: number;
  repeats: boolean;
}

/** A button is usually given 20 ms or more. */
const LONGEST_ENCODER_DEBOUNCE_NS = 5e6;
const READ = /\bdigitalRead\(\s*\[?([^()\]]*)|([\w$.]+)\.read\(\s*\)/g;

export function describeWatch(id: number, watch: Watch, global: object, pins: Pins): Watcher {
  const { callback, dataPin, edge, debounceNs, repeats } = watch;
  const text = typeof callback === "function" ? Function.prototype.toString.call(callback) : String(callback);
  const wireNamed = (name: string): Wire | undefined =>
    pins.find(/^\d+$/.test(name) ? Number(name) : Object.getOwnPropertyDescriptor(global, name)?.value)?.wire;
  return {
    id,
    callback,
    isQuick: repeats && debounceNs <= LONGEST_ENCODER_DEBOUNCE_NS,
    wantsBothEdges: edge === 0,
    asksForPin: /\.pin\b/.test(text),
    data: dataPin?.wire,
    reads: [...text.matchAll(READ)]
      .flatMap(([, list, single]) => (list ?? single).split(","))
      .filter((name) => !/\.pin$/.test(name))
      .map((name) => wireNamed(name.trim())),
  };
}
