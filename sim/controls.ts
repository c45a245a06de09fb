// What a person could do to the board, or see of it, as far as the program's use of its pins shows.
import type { Circuit } from "./circuit";
import { encodersAmong } from "./encoders";
import { FLOATING, type Level } from "./lines";
import type { Use, Wire } from "./wire";

export type Control =
  | { kind: "button"; pin: string; pull: Level }
  | { kind: "knob"; pins: [string, string] }
  | { kind: "slider"; pin: string; level: number }
  | { kind: "lamp"; pin: string; level: number }
  /** Without a pin it is the processor's own. Without a temperature it is unplugged. */
  | { kind: "thermometer"; pin?: string; celsius: number | undefined }
  /** `received` is the end of what the board has sent. */
  | { kind: "serial"; port: string; received: string };

const SHOWN_CHARACTERS = 500;
const NO_CONTACT: Use[] = ["analog", "write", "one-wire"];

function controlsOn(pin: string, wire: Wire, { thermometers }: Circuit): Control[] {
  const { uses, pull } = wire;
  if (uses.has("one-wire")) return [{ kind: "thermometer", pin, celsius: thermometers.sensorOn(pin).celsius }];
  if (uses.has("analog")) return [{ kind: "slider", pin, level: wire.voltage }];
  if (uses.has("write")) return [{ kind: "lamp", pin, level: wire.driven ?? 0 }];
  // A pin that has a pull resistor may be read only later, in a callback.
  return uses.size > 0 || pull !== FLOATING ? [{ kind: "button", pin, pull }] : [];
}

export function controlsOf(circuit: Circuit): Control[] {
  const { wires, thermometers, serialLines } = circuit;
  // The others lead to a display, by themselves or as a bus.
  const free = [...wires].filter(([, { ends, listeners }]) => ends.length + listeners.length === 0);
  const names = new Map(free.map(([pin, wire]) => [wire, pin]));
  const encoders = encodersAmong([...names.keys()].filter(({ uses }) => !NO_CONTACT.some((use) => uses.has(use))));
  const turned = encoders.flat();
  return [
    ...encoders.map(([a, b]): Control => ({ kind: "knob", pins: [names.get(a)!, names.get(b)!] })),
    ...free.flatMap(([pin, wire]) => (turned.includes(wire) ? [] : controlsOn(pin, wire, circuit))),
    ...(thermometers.isChipRead ? [{ kind: "thermometer", celsius: thermometers.celsius } as const] : []),
    ...[...serialLines]
      .filter(([, { port }]) => port)
      .map(([port, { received }]): Control => ({ kind: "serial", port, received: received.slice(-SHOWN_CHARACTERS) })),
  ];
}
