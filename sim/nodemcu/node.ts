import { unsimulated, type Chip } from "./chip";
import type { Call, Value } from "./lua";
import { USUAL_PIN_CALL_US } from "./processor";
import { HIGH_PRIORITY, LOW_PRIORITY, MEDIUM_PRIORITY } from "./tasks";

const UNSIMULATED =
  "bootreason chipid chipmodel compile dsleep flashindex flashreload heap info input output setonerror " +
  "sleep stripdebug";
const DAY_US = 86400e6;
/** Where the first result of `uptime` wraps and the second counts. */
const UPTIME_WRAP_US = 2 ** 53;
/** An estimate of the time in the boot loader. */
const RESTART_NS = 300e6;

export function createNode({ vm, processor, tasks, log }: Chip, uptimeDays: number, reset: () => void): Value {
  const { clock } = processor;
  const bootNs = clock.ns;

  function uptime(): Value[] {
    processor.spend(USUAL_PIN_CALL_US);
    const microseconds = Math.floor(uptimeDays * DAY_US + (clock.ns - bootNs) / 1000);
    return [vm.float(microseconds % UPTIME_WRAP_US), Math.floor(microseconds / UPTIME_WRAP_US)];
  }

  function post(call: Call): void {
    const hasPriority = call.type(1) === "number";
    const priority = hasPriority ? call.integer(1) : MEDIUM_PRIORITY;
    call.check(priority >= LOW_PRIORITY && priority <= HIGH_PRIORITY, 1, "invalid priority");
    const index = hasPriority ? 2 : 1;
    call.check(call.type(index) === "function", index, "invalid function");
    const callback = call.hold(index);
    tasks.post(priority, () => vm.call(callback));
  }

  function restart(): void {
    clock.ns += RESTART_NS;
    reset();
  }

  return {
    ...unsimulated("node", UNSIMULATED),
    LFS: unsimulated("node.LFS", "get list reload"),
    task: { post, LOW_PRIORITY, MEDIUM_PRIORITY, HIGH_PRIORITY },
    osprint: (call: Call) => {
      log.isOn = call.value(1) !== undefined && call.value(1) !== false;
    },
    uptime,
    restart,
  };
}
