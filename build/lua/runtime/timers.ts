// JavaScript's timers on NodeMCU's tmr. Compiled into the programs that use them.
type Callback = (...values: unknown[]) => void;

/** tmr counts whole ticks, and FreeRTOS takes no period of none. */
const TICK_MS = 10;
/** tmr takes no more than 6,870,947 ms. */
const MAX_TICKS = 687_000;

const running: Record<number, tmr.Timer | undefined> = {};
let lastId = 0;

function start(repeats: boolean, callback: Callback, milliseconds: number | undefined, values: unknown[]): number {
  if (typeof callback !== "function") throw "a timer needs a function to call";
  const ticks = Math.max(1, Math.ceil((milliseconds ?? 0) / TICK_MS));
  const laps = Math.ceil(ticks / MAX_TICKS);
  const id = ++lastId;
  let lap = 0;
  const timer = tmr.create();
  running[id] = timer;
  timer.alarm(Math.ceil(ticks / laps) * TICK_MS, repeats || laps > 1 ? tmr.ALARM_AUTO : tmr.ALARM_SINGLE, () => {
    lap = (lap + 1) % laps;
    if (lap > 0) return;
    if (!repeats) clearTimeout(id);
    callback(...values);
  });
  return id;
}

export function setTimeout(callback: Callback, milliseconds?: number, ...values: unknown[]): number {
  return start(false, callback, milliseconds, values);
}

export function setInterval(callback: Callback, milliseconds?: number, ...values: unknown[]): number {
  return start(true, callback, milliseconds, values);
}

export function clearTimeout(id?: number): void {
  if (id === undefined) return;
  running[id]?.unregister();
  // `delete` would bring in 5 KB of error classes.
  running[id] = undefined;
}

export const clearInterval = clearTimeout;
