// The modules of NodeMCU for ESP32 that a display program is likely to use.
export {};

declare global {
  /** @noSelf */
  namespace gpio {
    const IN: number, OUT: number, IN_OUT: number;
    const FLOATING: number, PULL_UP: number, PULL_DOWN: number, PULL_UP_DOWN: number;
    const INTR_NONE: number, INTR_UP: number, INTR_DOWN: number, INTR_UP_DOWN: number;
    const INTR_LOW: number, INTR_HIGH: number;
    function config(...groups: { gpio: number | number[]; dir: number; pull?: number; opendrain?: 0 | 1 }[]): void;
    function read(pin: number): 0 | 1;
    function write(pin: number, level: number): void;
    function trig(pin: number, type?: number, callback?: (pin: number, level: 0 | 1) => void): void;
  }

  /**
   * It is not in the default build.
   * @noSelf
   */
  namespace adc {
    const ADC1: number, ATTEN_0db: number, ATTEN_2_5db: number, ATTEN_6db: number, ATTEN_11db: number;
    function setwidth(unit: number, bits: number): void;
    function setup(unit: number, channel: number, attenuation: number): void;
    function read(unit: number, channel: number): number;
  }

  /** @noSelf */
  namespace tmr {
    const ALARM_SINGLE: number, ALARM_SEMI: number, ALARM_AUTO: number;
    interface Timer {
      alarm(milliseconds: number, mode: number, callback: (timer: Timer) => void): boolean;
      register(milliseconds: number, mode: number, callback: (timer: Timer) => void): void;
      interval(milliseconds: number): void;
      start(): boolean;
      stop(): boolean;
      unregister(): void;
    }
    function create(): Timer;
  }

  /** @noSelf */
  namespace node {
    /** Microseconds since boot, as a 32-bit float. */
    function uptime(): number;
    /** Free bytes. */
    function heap(): number;
    function chipid(): string;
    function restart(): void;
  }

  /** @noSelf */
  namespace i2c {
    const SW: number, HW0: number, HW1: number;
    const SLOW: number, FAST: number, FASTPLUS: number;
    const TRANSMITTER: number, RECEIVER: number;
    function setup(bus: number, sda: number, scl: number, speed: number, stretchFactor?: number): number;
    function start(bus: number): void;
    function stop(bus: number): void;
    function address(bus: number, address: number, direction: number, checkAck?: boolean): boolean;
    function write(bus: number, ...data: (number | string | number[] | boolean)[]): number;
    function read(bus: number, count: number): string;
    function transfer(bus: number, callback?: (data: string | undefined, ack: boolean) => void, timeout?: number): void;
  }
}
