// What the outside does to the board, and when.
import { HIGH, type Clock } from "./lines";
import { SetupError } from "./setup-error";
import { Timeline } from "./timeline";
import type { Wire } from "./wire";

export interface PressOptions {
  /** How long the button is held: 0.1 by default. */
  seconds?: number;
  /** Makes the contact chatter for 2.4 ms as it closes, and again as it opens. */
  bounce?: boolean;
}

export interface TurnOptions {
  /** How long one click takes: 0.1 by default. */
  seconds?: number;
}

const USUAL_SECONDS = 0.1;
/** When a bouncing contact changes. The count is odd, so that it ends as it began. */
const BOUNCE_NS = [0, 0.3e6, 0.7e6, 1.4e6, 2.4e6];
const EDGES_IN_CLICK = 4;
const MOST_CLICKS = 10000;

function checkSeconds(seconds: number, what: string): void {
  if (!(seconds > 0 && seconds < Infinity)) throw new SetupError(`${what} takes more than 0 seconds, not ${seconds}`);
}

/** A timeline of changes. Each method plans its changes from `ns` on, and returns when the last one is due. */
export class Inputs extends Timeline {
  /** Called after each change to a pin, with the time at which it was due. */
  onChange: ((ns: number) => void) | undefined;
  /** What was applied to each wire before its contact closed. */
  private readonly closed = new Map<Wire, number | undefined>();

  constructor(private readonly clock: Clock) {
    super();
  }

  /** Makes every change that is due. Call this before reading anything from outside. */
  catchUp(): void {
    while (this.nextNs <= this.clock.ns) this.runNext();
  }

  drive(ns: number, wire: Wire, level: number | undefined): number {
    if (level !== undefined && !(typeof level === "number" && level >= 0 && level <= 1))
      throw new SetupError(`a level is 0 or 1, or a fraction between them, not ${level}`);
    return this.at(ns, () => {
      this.closed.delete(wire);
      wire.apply(level);
      this.onChange?.(ns);
    });
  }

  /** A closed contact takes a pin to the opposite of the level at which it rests. */
  contact(ns: number, wire: Wire, isClosed: boolean): number {
    return this.at(ns, () => {
      if (isClosed === this.closed.has(wire)) return;
      if (isClosed) {
        this.closed.set(wire, wire.applied);
        wire.apply((wire.applied === undefined ? wire.pull : wire.outside) === HIGH ? 0 : 1);
      } else {
        wire.apply(this.closed.get(wire));
        this.closed.delete(wire);
      }
      this.onChange?.(ns);
    });
  }

  press(ns: number, wire: Wire, { seconds = USUAL_SECONDS, bounce }: PressOptions = {}): number {
    checkSeconds(seconds, "a press");
    const delays = bounce ? BOUNCE_NS : [0];
    const settle = (fromNs: number, isClosed: boolean): number =>
      Math.max(...delays.map((delay, index) => this.contact(fromNs + delay, wire, isClosed === (index % 2 === 0))));
    return settle(Math.max(settle(ns, true), ns + seconds * 1e9), false);
  }

  /** In a click both contacts close and open again. The first pin leads if `clicks` is positive. */
  turn(ns: number, pins: [Wire, Wire], clicks: number, { seconds = USUAL_SECONDS }: TurnOptions = {}): number {
    if (pins[0] === pins[1]) throw new SetupError("an encoder needs two different pins");
    if (!Number.isInteger(clicks) || Math.abs(clicks) > MOST_CLICKS)
      throw new SetupError(`a turn is a whole number of clicks, up to ${MOST_CLICKS} either way, not ${clicks}`);
    checkSeconds(seconds, "a click");
    const order = clicks > 0 ? pins : pins.toReversed();
    let lastNs = ns;
    for (let edge = 0; edge < EDGES_IN_CLICK * Math.abs(clicks); edge++) {
      const dueNs = ns + (edge * seconds * 1e9) / EDGES_IN_CLICK;
      lastNs = this.contact(dueNs, order[edge % 2], edge % EDGES_IN_CLICK < 2);
    }
    return lastNs;
  }
}
