import { fromBytes, toBytes } from "../../common/bytes";
import type { I2cBus } from "../i2c/bus";
import { isOutputPin, unsimulated, type Chip } from "./chip";
import type { Call, Native, Value } from "./lua";
import { USUAL_PIN_CALL_US } from "./processor";
import { MEDIUM_PRIORITY } from "./tasks";

const BUSES = { SW: 0, HW0: 1, HW1: 2 };
const SPEEDS = { SLOW: 100000, FAST: 400000, FASTPLUS: 1000000 };
const DIRECTIONS = { TRANSMITTER: 0, RECEIVER: 1 };
const LAST_ADDRESS = 127;
/** Eight bits and the acknowledgement. */
const BITS_IN_BYTE = 9;
/** The sum of the delays in the firmware's software bus, for a byte and its acknowledgement. */
const SOFTWARE_BYTE_NS = 158e3;
/** A hardware bus reports its timeout, about ten bits, in cycles of this clock. */
const BUS_CLOCK_HZ = 80e6;
const TIMEOUT_BITS = 10;

/** One bus, and the time that its steps take. A step returns whether it was acknowledged. */
class Bus {
  /** What a hardware bus will do at the next `transfer`. */
  queue: (() => boolean)[] = [];
  /** Where the queued read will put its bytes. */
  received: { bytes?: string } | undefined;
  private readonly devices: I2cBus;

  constructor(
    private readonly chip: Chip,
    id: number,
    private readonly byteNs: number,
  ) {
    this.devices = chip.circuit.i2cBus(nameOfI2c(id));
  }

  signal(condition: "start" | "stop"): boolean {
    this.chip.processor.wait(this.byteNs / BITS_IN_BYTE);
    this.devices.signal(condition);
    return true;
  }

  write(byte: number): boolean {
    this.chip.processor.wait(this.byteNs);
    return this.devices.write(byte);
  }

  read(count: number): string {
    this.chip.processor.wait(count * this.byteNs);
    return fromBytes(Array.from({ length: count }, () => this.devices.read()));
  }
}

export function nameOfI2c(id: unknown): string {
  return `i2c ${id}`;
}

function bytesOf(call: Call, index: number): number[] {
  const type = call.type(index);
  if (type !== "number" && type !== "table") return [...toBytes(call.bytes(index))];
  const values = type === "number" ? [call.integer(index)] : Array.from(call.value(index) as number[]);
  if (!values.every((value) => Number.isInteger(value) && value >= 0 && value <= 0xff))
    call.fail(`${type === "number" ? "numeric" : "table"} value for i2c.write does not fit in 1 byte`);
  return values;
}

/** The software bus acts at once. A hardware bus queues its steps until `transfer`. */
export function createI2c(chip: Chip): Value {
  const buses: Bus[] = [];

  function idOf(call: Call): number {
    chip.processor.spend(USUAL_PIN_CALL_US);
    const id = call.integer(1);
    call.check(Object.values(BUSES).includes(id), 1, "invalid i2c interface id");
    return id;
  }

  function setup(call: Call): Value[] {
    const id = idOf(call);
    const [sda, scl, speed] = [2, 3, 4].map((index) => call.integer(index));
    if (id === BUSES.SW) {
      call.check(speed <= SPEEDS.SLOW, 4, "i2c speed too high for i2c.SW interface");
      if (!isOutputPin(sda) || !isOutputPin(scl) || speed !== SPEEDS.SLOW) call.fail("setup failed");
      buses[id] = new Bus(chip, id, SOFTWARE_BYTE_NS);
      return [speed];
    }
    call.check(speed <= SPEEDS.FASTPLUS, 4, "i2c speed too high for i2c.HWx interfaces");
    call.check(isOutputPin(sda), 2, "invalid sda pin");
    call.check(isOutputPin(scl), 3, "invalid scl pin");
    call.check(speed > 0, 4, "invalid speed");
    // ESP-IDF will not install a driver twice.
    if (buses[id]) call.fail("i2c command failed or NACK from slave");
    buses[id] = new Bus(chip, id, (BITS_IN_BYTE * 1e9) / speed);
    return [Math.round((TIMEOUT_BITS * BUS_CLOCK_HZ) / speed) * call.integer(5, 1)];
  }

  type Perform = (step: () => boolean, isChecked?: boolean) => boolean;

  function onBus(run: (call: Call, bus: Bus, perform: Perform) => Value[] | void): Native {
    return (call) => {
      const id = idOf(call);
      const bus = buses[id] ?? call.fail(id === BUSES.SW ? "i2c.SW is not set up" : "no commands scheduled");
      const queue: Perform = (step, isChecked) => bus.queue.push(() => step() || !isChecked) > 0;
      return run(call, bus, id === BUSES.SW ? (step) => step() : queue);
    };
  }

  const address = onBus((call, bus, perform) => {
    const [address, direction] = [call.integer(2), call.integer(3)];
    call.check(address >= 0 && address <= LAST_ADDRESS, 2, "i2c address out of 7-bit range");
    call.check(Object.values(DIRECTIONS).includes(direction), 3, "invalid i2c address direction");
    return [perform(() => bus.write((address << 1) | direction), call.value(4) !== false)];
  });

  const write = onBus((call, bus, perform) => {
    const hasFlag = call.type(call.count) === "boolean";
    const isChecked = !hasFlag || call.value(call.count) === true;
    const last = call.count - Number(hasFlag);
    if (last < 2) call.fail("not enough or wrong arg types for i2c.write");
    let written = 0;
    for (let index = 2; index <= last; index++) {
      for (const byte of bytesOf(call, index)) {
        if (!perform(() => bus.write(byte), isChecked) && isChecked) return [written];
        written++;
      }
    }
    return [written];
  });

  const read = onBus((call, bus, perform) => {
    const count = call.integer(2);
    call.check(count > 0, 2, "i2c read size of 0 is invalid");
    if (bus === buses[BUSES.SW]) return [bus.read(count)];
    if (bus.received) call.fail("only one read per transfer supported");
    bus.received = {};
    const { received } = bus;
    perform(() => ((received.bytes = bus.read(count)), true));
  });

  const transfer = onBus((call, bus) => {
    call.check(bus !== buses[BUSES.SW], 1, "invalid hardware id");
    const { queue, received } = bus;
    [bus.queue, bus.received] = [[], undefined];
    const isAcknowledged = queue.every((step) => step());
    const results = [received?.bytes, isAcknowledged];
    if (call.type(2) !== "function") return results;
    const callback = call.hold(2);
    chip.tasks.post(MEDIUM_PRIORITY, () => chip.vm.call(callback, results));
  });

  return {
    ...BUSES,
    ...SPEEDS,
    ...DIRECTIONS,
    slave: unsimulated("i2c.slave", "on send setup"),
    start: onBus((_, bus, perform) => void perform(() => bus.signal("start"))),
    stop: onBus((_, bus, perform) => void perform(() => bus.signal("stop"))),
    setup,
    address,
    write,
    read,
    transfer,
  };
}
