import type { Inputs } from "../inputs";
import { PIN_ALIASES } from "../wire";
import { describeWatch } from "./describe-watch";
import { nextId, type Events } from "./events";
import type { PinState } from "./pin-state";
import type { Pins } from "./pins";
import type { Processor } from "./processor";

interface Watch {
  pin: PinState;
  /** A pin that is read at each edge, for the event's `data`. */
  dataPin: PinState | undefined;
  /** The level at the last edge, and the one that the program was last told of. */
  level: number;
  state: number;
  lastEdgeNs: number;
  lastTime: number | undefined;
  /** 1 for rising, -1 for falling and 0 for both. */
  edge: number;
  debounceNs: number;
  repeats: boolean;
  callback: unknown;
}

interface WatchOptions {
  repeat?: boolean;
  edge?: string | number;
  debounce?: number;
  data?: unknown;
}

const EDGES: Record<string, number> = { rising: 1, falling: -1, both: 0 };
const BUTTON_DEFAULTS: WatchOptions = { edge: "rising", debounce: 25 };

const LINE_TAKEN =
  "WARNING: Unable to set watch. You may already have a watch on a pin with the same number (eg. A0 and B0),\n" +
  "or this pin cannot be used with watch";

/** An STM32 has one interrupt for the pins of each number. */
function sharesInterrupt(one: PinState, other: PinState): boolean {
  return one !== other && one.isStm32 && other.isStm32 && one.name.slice(1) === other.name.slice(1);
}

/** Installs setWatch, and returns the function to call after something outside has driven a pin. */
export function installWatches(processor: Processor, pins: Pins, events: Events, inputs: Inputs): (ns: number) => void {
  const { global, clock } = processor;
  const watches = new Map<number, Watch>();

  function setWatch(callback: Watch["callback"], target: unknown, given: WatchOptions | boolean): number | undefined {
    inputs.catchUp();
    const pin = pins.find(target);
    if (!pin) return void global.console.log("ERROR: Invalid pin");
    if ([...watches.values()].some((other) => sharesInterrupt(pin, other.pin)))
      return void global.console.log(LINE_TAKEN);
    const defaults = pin.name === PIN_ALIASES.BTN ? BUTTON_DEFAULTS : {};
    const options = typeof given === "object" && given !== null ? given : { repeat: Boolean(given) };
    const { edge = defaults.edge ?? 0, debounce = defaults.debounce ?? 0 } = options;
    const direction = typeof edge === "number" ? Math.sign(edge) : EDGES[edge];
    if (direction === undefined)
      processor.fail("'edge' in setWatch should be 1, -1, 0, 'rising', 'falling' or 'both'", "TypeError");
    events.checkCallback(callback);
    if (!pin.isManual) pin.setMode("input");
    pin.onChange = () => checkWatches(clock.ns);
    const watch: Watch = {
      pin,
      dataPin: pins.find(options.data),
      level: pin.get(),
      state: pin.get(),
      lastEdgeNs: clock.ns,
      lastTime: undefined,
      edge: direction,
      debounceNs: debounce > 0 ? debounce * 1e6 : 0,
      repeats: Boolean(options.repeat),
      callback,
    };
    pin.wire.uses.add("watch");
    const id = nextId(watches);
    pin.wire.watcher = describeWatch(id, watch, global, pins);
    watches.set(id, watch);
    return id;
  }

  function clearWatch(...ids: number[]): void {
    if (ids.length === 0) watches.clear();
    else if (ids[0] === undefined) processor.fail("clearWatch(undefined) not allowed. Use clearWatch() instead");
    else if (!watches.delete(ids[0])) processor.fail(`Unknown Watch ${ids[0]}`);
  }

  /** Tells the program of the pin's level, if that is news. */
  function settle(id: number, watch: Watch): void {
    const { level, lastTime, dataPin, callback } = watch;
    if (level === watch.state) return;
    watch.state = level;
    watch.lastTime = events.time - (clock.ns - watch.lastEdgeNs) / 1e9;
    if (watch.edge === (level === 1 ? -1 : 1)) return;
    const event = Object.assign(
      new global.Object(),
      { state: level === 1, lastTime, time: watch.lastTime, pin: Reflect.get(global, watch.pin.name) },
      dataPin && watch.debounceNs === 0 && { data: dataPin.get() === 1 },
    );
    events.arrive(() => {
      if (watches.get(id) !== watch) return;
      try {
        events.call(callback, [event]);
      } finally {
        if (!watch.repeats && watches.get(id) === watch) watches.delete(id);
      }
    });
  }

  function checkWatches(ns: number): void {
    for (const [id, watch] of watches) {
      const level = watch.pin.get();
      if (level === watch.level) continue;
      watch.level = level;
      watch.lastEdgeNs = ns;
      if (watch.debounceNs === 0) settle(id, watch);
      else inputs.at(ns + watch.debounceNs, () => watch.lastEdgeNs === ns && settle(id, watch));
    }
  }

  Object.assign(global, { setWatch, clearWatch });
  return checkWatches;
}
