// Real Espruino, with the simulator's displays on its pins.
import assert from "node:assert/strict";
import { readModules } from "../../build/library";
import { Circuit } from "../../sim/circuit";
import { FLOATING } from "../../sim/lines";
import { Screen } from "../../sim/screen";
import { IS_ESP32, runBoard } from "../rig/board.js";

export const SPEEDS = IS_ESP32 ? [62.5, 125, 250] : [40, 84, 240];
/** What to add to `connect`'s options for each way to the pins. An ESP32 has only the portable one. */
export const PIN_PATHS = IS_ESP32 ? [""] : ["", ", portable: true"];
/** For machine code, for what the simulator copies from that board, and for reads: in QEMU every pin reads as 0. */
export const describeOnStm32 = (...suite) => IS_ESP32 || describe(...suite);
export const itOnStm32 = (...test) => IS_ESP32 || it(...test);

/** A display at its slowest oscillator, and the rig's `pins` option that leads to it. */
export function wireUp(attachment) {
  const circuit = new Circuit();
  const screen = new Screen(circuit.attach({ oscillatorKHz: 190, ...attachment }).display);
  const { clock, referee } = circuit.world;
  const pins = {
    change(ns, pin, level) {
      clock.ns = Math.max(clock.ns, ns);
      circuit.wire(pin).drive(level === "z" ? FLOATING : Number(level));
    },
    sample(ns, port) {
      clock.ns = Math.max(clock.ns, ns);
      const levels = Array.from({ length: 16 }, (_, bit) => circuit.wire(port + bit).sense());
      const mask = (isSet) => levels.reduce((bits, level, bit) => bits | (isSet(level) << bit), 0);
      return { levels: mask((level) => level === 1), driven: mask((level) => level !== FLOATING) };
    },
  };
  const violations = () => (screen.display.settle(), referee.violations.map(({ message }) => message));
  return { circuit, screen, pins, violations };
}

/** Boots, and fails on any error or violation. `options` are the rig's. */
export async function runWith(attachment, options) {
  const bench = wireUp(attachment);
  const result = await runBoard({ linger: 2, pins: bench.pins, ...options });
  assert.doesNotMatch(result.output, /Uncaught|ERROR|WARNING/, result.output);
  assert.deepEqual(bench.violations().slice(0, 3), []);
  return { ...bench, ...result };
}

/** The rig's options for running code at power-on with the library installed. The text goes as UTF-8. */
export function fromStorage(code) {
  return { storage: readModules("pretokenised"), boot: Buffer.from(code) };
}

/** What the program printed with `print("=>", JSON.stringify(value))`. */
export function reported(output) {
  return Array.from(output.matchAll(/(?<!")=> (.*?)\r?$/gm), ([, json]) => JSON.parse(json));
}
