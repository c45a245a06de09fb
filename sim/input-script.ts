// Inputs as they are written on the command line.
import type { Circuit } from "./circuit";
import { checkCelsius } from "./parts/thermometers";
import { SetupError } from "./setup-error";
import { boardPinName } from "./wire";

/** `seconds:target=value` */
export interface Input {
  seconds: number;
  target: string;
  value: string;
}

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", "\\": "\\" };

function numberIn(text: string, expected: string): number {
  if (/^[-+]?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new SetupError(`"${text}" is not ${expected}`);
}

function planTemperature(circuit: Circuit, ns: number, word: string, pin?: string): number {
  const celsius = word === "unplug" ? undefined : numberIn(word.replace(/\s*°?c$/, ""), "a temperature");
  checkCelsius(celsius, pin);
  return circuit.inputs.at(ns, () => circuit.thermometers.set(celsius, pin));
}

function plan(circuit: Circuit, ns: number, { target, value }: Input): number {
  const { inputs } = circuit;
  if (/^(Serial|USB)/i.test(target)) {
    const text = value.replace(/\\(.)/g, (escape, letter) => ESCAPES[letter] ?? escape);
    return circuit.serialLine(target).send(ns, text);
  }
  const word = value.trim().toLowerCase();
  if (target.toLowerCase() === "temperature") return planTemperature(circuit, ns, word);
  const pins = target.split(",").map((pin) => boardPinName(pin.trim()));
  const [wire, other] = pins.map((pin) => circuit.wire(pin));
  if (pins.length > 2) throw new SetupError(`an encoder has two pins, not ${pins.length}`);
  if (other) return inputs.turn(ns, [wire, other], numberIn(word, "a number of clicks"));
  if (/^unplug$|\d\s*°?c$/.test(word)) return planTemperature(circuit, ns, word, pins[0]);
  const [, press, held] = /^(press|bounce)(?::(.*))?$/.exec(word) ?? [];
  if (press) {
    const seconds = held === undefined ? held : numberIn(held, "a number of seconds");
    return inputs.press(ns, wire, { seconds, bounce: press === "bounce" });
  }
  const expected = "a level from 0 to 1, float, press, bounce, or a temperature such as 19.5C";
  return inputs.drive(ns, wire, word === "float" ? undefined : numberIn(word, expected));
}

/** Puts the inputs on the circuit's timeline, counted from `startNs`. Returns when the last one ends. */
export function planInputs(circuit: Circuit, inputs: Input[], startNs = 0): number {
  return Math.max(startNs, ...inputs.map((input) => plan(circuit, startNs + input.seconds * 1e9, input)));
}
