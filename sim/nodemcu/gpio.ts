import { FLOATING, HIGH, LOW, type Level } from "../lines";
import type { Wire } from "../wire";
import { isOutputPin, isPin, unsimulated, type Chip } from "./chip";
import type { Call, Held, Value } from "./lua";
import { USUAL_PIN_CALL_US } from "./processor";
import { LOW_PRIORITY } from "./tasks";

const MODES = { IN: 1, OUT: 2, IN_OUT: 3 };
const PULLS = { FLOATING: 0, PULL_UP: 1, PULL_DOWN: 2, PULL_UP_DOWN: 3 };
const TRIGGERS = { INTR_NONE: 0, INTR_UP: 1, INTR_DOWN: 2, INTR_UP_DOWN: 3, INTR_LOW: 4, INTR_HIGH: 5 };
const DRIVES = { DRIVE_0: 0, DRIVE_1: 1, DRIVE_2: 2, DRIVE_DEFAULT: 2, DRIVE_3: 3 };
const INVALID = "invalid argument";
/** ESP-IDF logs a line of about this length for each pin. */
const CONFIG_LOG_BYTES = 108;

/** What the processor keeps for one pin. */
class Pin {
  mode = MODES.IN;
  pull = PULLS.FLOATING;
  isOpenDrain = false;
  value: Level = LOW;
  trigger = TRIGGERS.INTR_NONE;
  callback: Held | undefined;
  lastLevel = 0;
  /** The interrupt is off from when it fires until its callback has run. */
  isPending = false;

  constructor(
    readonly number: number,
    private readonly wire: Wire,
  ) {}

  update(): void {
    this.wire.pull = this.pull === PULLS.PULL_UP ? HIGH : this.pull === PULLS.PULL_DOWN ? LOW : FLOATING;
    if ((this.mode & MODES.OUT) === 0) this.wire.drive(FLOATING);
    else if (!this.isOpenDrain || this.value === LOW) this.wire.drive(this.value);
    else if (this.pull === PULLS.PULL_UP) this.wire.pullUp();
    else this.wire.drive(FLOATING);
  }

  /** A pin that is only an output reads as 0. */
  read(): number {
    if ((this.mode & MODES.IN) === 0) return 0;
    const level = this.wire.sense();
    return level === FLOATING ? Number(this.pull === PULLS.PULL_UP) : level;
  }

  isTriggeredBy(level: number): boolean {
    const { trigger } = this;
    if (trigger >= TRIGGERS.INTR_LOW) return trigger === (level ? TRIGGERS.INTR_HIGH : TRIGGERS.INTR_LOW);
    return level !== this.lastLevel && (trigger & (level ? TRIGGERS.INTR_UP : TRIGGERS.INTR_DOWN)) !== 0;
  }
}

function integerField(call: Call, name: string, value: unknown): number {
  const isNumeric = typeof value === "number" || (typeof value === "string" && value.trim() !== "");
  return isNumeric && Number.isInteger(Number(value)) ? Number(value) : call.fail(`bad '${name}' (number expected)`);
}

export class Gpio {
  readonly module: Value = {
    ...MODES,
    ...PULLS,
    ...TRIGGERS,
    ...DRIVES,
    ...unsimulated("gpio", "wakeup set_drive"),
    config: (call: Call) => {
      for (let index = 1; index <= call.count; index++) this.configure(call, index);
    },
    write: (call: Call) => this.write(call),
    read: (call: Call) => [this.use(call, call.integer(1)).read()],
    trig: (call: Call) => this.setTrigger(call),
  };
  private readonly pins: Pin[] = [];
  private readonly watched = new Set<Pin>();

  constructor(private readonly chip: Chip) {}

  checkWatches(): void {
    for (const pin of this.watched) {
      const level = pin.read();
      if (!pin.isPending && pin.isTriggeredBy(level)) {
        pin.isPending = true;
        this.chip.tasks.post(LOW_PRIORITY, () => this.interrupt(pin, level));
      }
      pin.lastLevel = level;
    }
  }

  private interrupt(pin: Pin, level: number): void {
    try {
      if (pin.callback) this.chip.vm.call(pin.callback, [pin.number, level]);
    } finally {
      pin.isPending = false;
      this.checkWatches();
    }
  }

  /** Every use of a pin costs one pin call. */
  private use(call: Call, number: number): Pin {
    if (!isPin(number)) call.fail(INVALID);
    this.chip.processor.spend(USUAL_PIN_CALL_US);
    this.chip.circuit.inputs.catchUp();
    return (this.pins[number] ??= new Pin(number, this.chip.circuit.wire(`D${number}`)));
  }

  private configure(call: Call, index: number): void {
    call.expect(index, "table");
    const { gpio, dir, opendrain = 0, pull = 0 } = call.value(index) as Record<string, unknown>;
    const mode = integerField(call, "dir", dir);
    const settings = {
      mode,
      isOpenDrain: integerField(call, "opendrain", opendrain) !== 0,
      pull: integerField(call, "pull", pull),
      trigger: TRIGGERS.INTR_NONE,
    };
    if (typeof gpio !== "number" && typeof gpio !== "object") call.fail("missing/bad 'gpio' field");
    const numbers = typeof gpio === "number" ? [gpio] : Object.values(gpio!).map(Number);
    if (numbers.length === 0 || !numbers.every(mode & MODES.OUT ? isOutputPin : isPin)) call.fail(INVALID);
    for (const number of numbers) {
      Object.assign(this.use(call, number), settings).update();
      this.chip.log.write(CONFIG_LOG_BYTES);
    }
    this.checkWatches();
  }

  private write(call: Call): void {
    const number = call.integer(1);
    const level = call.integer(2);
    if (!isOutputPin(number)) call.fail(INVALID);
    const pin = this.use(call, number);
    pin.value = level === 0 ? LOW : HIGH;
    pin.update();
    if (this.watched.size > 0) this.checkWatches();
  }

  private setTrigger(call: Call): void {
    const number = call.integer(1);
    const trigger = call.integer(2, TRIGGERS.INTR_NONE);
    const hasCallback = call.value(3) !== undefined;
    if (hasCallback) call.expect(3, "function");
    if (!isPin(number)) call.fail("invalid gpio");
    if (!Object.values(TRIGGERS).includes(trigger)) call.fail(INVALID);
    const pin = this.use(call, number);
    if (trigger === TRIGGERS.INTR_NONE) pin.callback = undefined;
    else if (hasCallback) pin.callback = call.hold(3);
    pin.trigger = trigger;
    pin.lastLevel = pin.read();
    this.watched.add(pin);
    this.checkWatches();
  }
}
