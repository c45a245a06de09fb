import type { Events } from "./events";
import type { PinState } from "./pin-state";
import type { Pins } from "./pins";
import type { Processor } from "./processor";

interface Watch {
  pin: PinState;
  state: number;
  lastTime: number | undefined;
  /** 1 for rising, -1 for falling and 0 for both. */
  edge: number;
  repeats: boolean;
  callback: (event: object) => void;
}

type WatchOptions = boolean | { repeat?: boolean; edge?: string | number } | undefined;

const EDGES: Record<string, number> = { rising: 1, falling: -1, both: 0 };

/** Installs setWatch, and returns the function to call after something outside has driven a pin. Nothing bounces. */
export function installWatches(processor: Processor, pins: Pins, events: Events): () => void {
  const watches = new Map<number, Watch>();
  let lastId = 0;
  Object.assign(processor.global, {
    setWatch(callback: Watch["callback"], target: unknown, options: WatchOptions): number {
      const { repeat = false, edge = 0 } = typeof options === "object" ? options : { repeat: options };
      const pin = pins.get(target);
      const direction = typeof edge === "number" ? Math.sign(edge) : EDGES[edge];
      if (direction === undefined)
        processor.fail("'edge' in setWatch should be 1, -1, 0, 'rising', 'falling' or 'both'");
      watches.set(++lastId, { pin, state: pin.get(), lastTime: undefined, edge: direction, repeats: repeat, callback });
      return lastId;
    },
    clearWatch: (id?: number) => void (id === undefined ? watches.clear() : watches.delete(id)),
  });

  return () => {
    for (const [id, watch] of watches) {
      const state = watch.pin.get();
      if (state === watch.state) continue;
      const pin = Reflect.get(processor.global, watch.pin.name);
      const event = { state: state === 1, time: events.time, lastTime: watch.lastTime, pin };
      watch.state = state;
      watch.lastTime = event.time;
      if (watch.edge === (state === 1 ? -1 : 1)) continue;
      if (!watch.repeats) watches.delete(id);
      events.queue(() => watch.callback(event));
    }
  };
}
