// `node.uptime()` is a 32-bit float, which after 30 days moves in steps of 262 ms. So a wait counts the turns of a
// loop, and the clock serves only to time that loop, once.

/** The clock's step is at most its reading divided by this. */
const CLOCK_STEPS = 0x800000;
const SAMPLE_US = 2000;
const SAMPLE_COUNT = 3;
const BATCH_TURNS = 500;
/** No further sample starts after this long. */
const PATIENCE_US = 50000;
/** From about 200 days on, one sample would come near the watchdog's five seconds. */
const COARSEST_STEP_US = 2e6;
/** Twelve cycles for a turn at 240 MHz, which no interpreter gets near. */
const MOST_TURNS_PER_US = 20;
/** Makes up for the interrupts that slow a sample down. */
const SAFETY_FACTOR = 1.3;
const BYTES_BETWEEN_YIELDS = 500;

let turnsPerUs: number | undefined;
let bytesSent = 0;

/** A moment, in microseconds. */
export function now(): number {
  const [microseconds] = node.uptime();
  return microseconds;
}

function spin(turns: number): void {
  for (const _ of $range(1, turns)); // eslint-disable-line @typescript-eslint/no-unused-vars
}

/** Each sample runs from one step of the clock to another, so it is as exact on a coarse clock as on a fine one. */
function timeLoop(): number {
  const first = now();
  if (first / CLOCK_STEPS > COARSEST_STEP_US) return MOST_TURNS_PER_US;
  let end = first;
  while (end === first) end = now();
  let fastest = 0;
  for (let sample = 0; sample === 0 || (sample < SAMPLE_COUNT && end - first < PATIENCE_US); sample++) {
    const start = end;
    let turns = 0;
    for (; end - start < SAMPLE_US; end = now()) {
      spin(BATCH_TURNS);
      turns += BATCH_TURNS;
    }
    fastest = Math.max(fastest, turns / (end - start));
  }
  return fastest * SAFETY_FACTOR;
}

export function wait(microseconds: number, since?: number): void {
  turnsPerUs = turnsPerUs ?? timeLoop();
  if (since !== undefined) microseconds -= Math.max(0, now() - since - now() / CLOCK_STEPS);
  spin(Math.ceil(microseconds * turnsPerUs));
}

/** Lets the idle task feed the watchdog now and then, so that a text may be of any length. It takes up to a tick. */
export function yieldAfter(bytes: number): void {
  bytesSent += bytes;
  if (bytesSent < BYTES_BETWEEN_YIELDS) return;
  bytesSent = 0;
  tmr.wdclr();
}

export function startInterval(callback: () => void, milliseconds: number): unknown {
  const timer = tmr.create();
  timer.alarm(Math.floor(milliseconds), tmr.ALARM_AUTO, callback);
  return timer;
}

export function cancelInterval(timer: unknown): void {
  (timer as tmr.Timer).unregister();
}
