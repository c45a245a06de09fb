// What a person could do to the board, or see of it, as far as the program's use of its pins shows.
import type { Circuit } from "./circuit";
import type { Wire } from "./wire";

export type Control =
  | { kind: "button"; pin: string }
  | { kind: "knob"; pins: [string, string] }
  | { kind: "slider"; pin: string; level: number }
  | { kind: "lamp"; pin: string; level: number }
  /** Without a pin it is the processor's own. Without a temperature it is unplugged. */
  | { kind: "thermometer"; pin?: string; celsius: number | undefined }
  | { kind: "serial"; port: string };

function controlsOn(pin: string, wire: Wire, wires: [string, Wire][]): Control[] {
  const { uses, partner } = wire;
  if (partner) {
    const pins = wires.filter(([, other]) => other === wire || other === partner).map(([name]) => name);
    return pins[0] === pin ? [{ kind: "knob", pins: [pin, pins[1]] }] : [];
  }
  if (uses.has("analog")) return [{ kind: "slider", pin, level: wire.voltage }];
  if (uses.has("write")) return [{ kind: "lamp", pin, level: wire.driven ?? 0 }];
  return uses.size > 0 ? [{ kind: "button", pin }] : [];
}

export function controlsOf({ wires, thermometers, serialLines }: Circuit): Control[] {
  // The others lead to a display, by themselves or as a bus.
  const free = [...wires].filter(([, { ends, listeners }]) => ends.length + listeners.length === 0);
  return [
    ...free.flatMap(([pin, wire]) => controlsOn(pin, wire, free)),
    ...[...thermometers.sensors].map(([pin, { celsius }]): Control => ({ kind: "thermometer", pin, celsius })),
    ...(thermometers.isChipRead ? [{ kind: "thermometer", celsius: thermometers.celsius } as const] : []),
    ...[...serialLines].filter(([, { port }]) => port).map(([port]): Control => ({ kind: "serial", port })),
  ];
}
