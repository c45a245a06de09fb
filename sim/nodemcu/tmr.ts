import type { Chip } from "./chip";
import type { Call, Held, Native, Value } from "./lua";
import { HIGH_PRIORITY, type Task } from "./tasks";

const MODES = { ALARM_SINGLE: 0, ALARM_AUTO: 1, ALARM_SEMI: 2 };
const KIND = "tmr.timer";
const TICK_MS = 10;
const TICK_NS = TICK_MS * 1e6;
const LONGEST_MS = 6870947;

interface Timer {
  alarm?: { mode: number; periodNs: number; callback: Held; self: Held };
  /** Set while it runs. */
  task?: Task;
}

function readPeriodNs(call: Call): number {
  const milliseconds = call.integer(2);
  call.check(milliseconds > 0 && milliseconds <= LONGEST_MS, 2, `Range: 1-${LONGEST_MS}`);
  // The firmware lets this through to FreeRTOS.
  call.check(milliseconds >= TICK_MS, 2, `under ${TICK_MS} ms is 0 ticks, which FreeRTOS does not allow`);
  return Math.floor(milliseconds / TICK_MS) * TICK_NS;
}

/** Timers count whole ticks from the last one, so the first period is short by up to a tick. */
export function createTmr({ vm, processor, tasks }: Chip): Value {
  const { clock } = processor;
  const bootNs = clock.ns;
  const sinceTickNs = (): number => (clock.ns - bootNs) % TICK_NS;

  function stop(timer: Timer): boolean {
    const { task } = timer;
    tasks.cancel(task);
    timer.task = undefined;
    return task !== undefined;
  }

  function schedule(timer: Timer, fromNs = clock.ns - sinceTickNs()): void {
    const { mode, periodNs, callback, self } = timer.alarm!;
    const fire = (): void => {
      timer.task = undefined;
      if (mode === MODES.ALARM_SINGLE) timer.alarm = undefined;
      // A timer that has fallen behind must not starve the others.
      if (mode === MODES.ALARM_AUTO) schedule(timer, Math.max(fromNs + periodNs, clock.ns - sinceTickNs() - periodNs));
      vm.call(callback, [self]);
    };
    timer.task = tasks.post(HIGH_PRIORITY, fire, fromNs + periodNs);
  }

  function register(timer: Timer, call: Call): void {
    const periodNs = readPeriodNs(call);
    const mode = call.integer(3);
    call.check(Object.values(MODES).includes(mode), 3, "Invalid mode");
    call.expect(4, "function");
    stop(timer);
    timer.alarm = { mode, periodNs, callback: call.hold(4), self: call.hold(1) };
  }

  function start(timer: Timer, call: Call): Value[] {
    if (!timer.alarm) call.fail("timer not registered");
    if (timer.task) return [false];
    schedule(timer);
    return [true];
  }

  function method(run: (timer: Timer, call: Call) => Value[] | void): Native {
    return (call) => run(call.userdata(1, KIND), call);
  }

  const methods = {
    register: method(register),
    start: method(start),
    alarm: method((timer, call) => (register(timer, call), start(timer, call))),
    stop: method((timer) => [stop(timer)]),
    unregister: method((timer) => {
      stop(timer);
      timer.alarm = undefined;
    }),
    interval: method((timer, call) => {
      const periodNs = readPeriodNs(call);
      if (timer.alarm) timer.alarm.periodNs = periodNs;
      if (stop(timer)) schedule(timer);
    }),
    state: method(({ alarm, task }) => (alarm ? [task !== undefined, alarm.mode] : [undefined])),
  };
  return {
    ...MODES,
    create: () => [vm.userdata(KIND, methods, {})],
    wdclr: () => {
      processor.feedWatchdog();
      processor.wait(TICK_NS - sinceTickNs());
    },
  };
}
