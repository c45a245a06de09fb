// Guesses which pins a program reads as a rotary encoder.
import { FLOATING } from "./lines";
import type { Wire } from "./wire";

/** One callback for every edge of just two pins. If it asks which pin changed, and reads neither, they are buttons. */
function twinOf(wire: Wire, inputs: Wire[]): Wire | undefined {
  const { callback, asksForPin, reads } = wire.watcher!;
  const twins = inputs.filter(({ watcher }) => watcher?.callback === callback);
  const isRaw = twins.every(({ watcher }) => watcher!.isQuick && watcher!.wantsBothEdges);
  if (twins.length === 2 && isRaw && (reads.length > 0 || !asksForPin)) return twins.find((twin) => twin !== wire);
}

/** A callback that reads one other pin, which has no watch of its own, or one that reads back. */
function directionPinOf(wire: Wire, inputs: Wire[]): Wire | undefined {
  const { reads } = wire.watcher!;
  const named = inputs.filter((other) => other !== wire && reads.includes(other));
  const unwatched = inputs.filter(({ watcher, pull }) => !watcher && pull !== FLOATING);
  const [other, ...more] = named.length === 0 && reads.includes(undefined) ? unwatched : named;
  if (other && more.length === 0 && (!other.watcher || other.watcher.reads.includes(wire))) return other;
}

/** The pairs among the pins that could be digital inputs. The pin that the program watched first comes first. */
export function encodersAmong(inputs: Wire[]): [Wire, Wire][] {
  const pairs: [Wire, Wire][] = [];
  const watched = inputs.filter(({ watcher }) => watcher).sort((one, other) => one.watcher!.id - other.watcher!.id);
  for (const wire of watched) {
    const free = inputs.filter((other) => !pairs.flat().includes(other));
    const { data, isQuick } = wire.watcher!;
    if (!free.includes(wire)) continue;
    const other = data ?? (isQuick ? (twinOf(wire, free) ?? directionPinOf(wire, free)) : undefined);
    if (other && other !== wire && free.includes(other)) pairs.push([wire, other]);
  }
  return pairs;
}
