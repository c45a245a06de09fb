// The page's clicks come in bursts, and its taps may take no board time at all. This plays them at a hand's pace.
import type { Circuit } from "../../sim/circuit";
import type { Level } from "../../sim/lines";

/** Long enough for the usual debouncing. */
const SHORTEST_PRESS_NS = 100e6;
const SHORTEST_RELEASE_NS = 60e6;
const KNOB_EDGE_NS = 12e6;

interface Move {
  pin: string;
  isClosed: boolean;
  lastsNs: number;
}

/**
 * The buttons' and knobs' contacts. They move only between callbacks, so a program that is slow to draw loses no click.
 */
export class Contacts {
  /** One for each control. */
  private readonly queues = new Map<string, { moves: Move[]; freeNs: number }>();

  constructor(private readonly circuit: Circuit) {}

  /** When the next move is due. */
  get nextNs(): number {
    return Math.min(...[...this.queues.values()].map(({ moves, freeNs }) => (moves.length > 0 ? freeNs : Infinity)));
  }

  /** `pull` is what the pin had in the last run, for a button that is held down over a restart. */
  hold(pin: string, isClosed: boolean, pull: Level): void {
    if (this.circuit.world.clock.ns === 0) this.circuit.wire(pin).pull = pull;
    this.add(pin, { pin, isClosed, lastsNs: isClosed ? SHORTEST_PRESS_NS : SHORTEST_RELEASE_NS });
  }

  turn(pins: [string, string], clicks: number): void {
    const order = clicks > 0 ? pins : pins.toReversed();
    for (let click = 0; click < Math.abs(clicks); click++) {
      for (const isClosed of [true, false])
        for (const pin of order) this.add(pins.join(), { pin, isClosed, lastsNs: KNOB_EDGE_NS });
    }
  }

  /** Makes the moves that are due. */
  move(): void {
    const { inputs, world } = this.circuit;
    for (const queue of this.queues.values()) {
      const move = queue.freeNs <= world.clock.ns ? queue.moves.shift() : undefined;
      if (move)
        queue.freeNs = inputs.contact(world.clock.ns, this.circuit.wire(move.pin), move.isClosed) + move.lastsNs;
    }
  }

  private add(control: string, move: Move): void {
    if (!this.queues.has(control)) this.queues.set(control, { moves: [], freeNs: 0 });
    this.queues.get(control)!.moves.push(move);
  }
}
