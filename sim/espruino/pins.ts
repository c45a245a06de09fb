import type { Circuit } from "../circuit";
import { HIGH, LOW, type Level } from "../lines";
import { PIN_ALIASES } from "../wire";
import { IS_PIN, isObject, toInteger } from "./arguments";
import { defineMethods } from "./define-methods";
import { PinState } from "./pin-state";
import type { Processor } from "./processor";

// Microseconds on an STM32F401.
const CALL_US = 100;
/** A bound function is called from a native loop, with no text to read. */
const BOUND_CALL_US = 30;
const EACH_PIN_US = 3.2;
const SET_UP_US = 0.5;
/** shiftOut sets an STM32's pin with one store, and an ESP32's with a call. */
const SHIFT_US = 0.12;
const ESP32_SHIFT_US = 0.8;

const MODES = "input input_pullup input_pulldown output opendrain opendrain_pullup analog af_output af_opendrain".split(
  " ",
);
/** As many as an ESP32-S3 has. */
const ESP32_PINS = 49;
const PINS_IN_PORT = 16;
/** The bit-band address of A0's output, and the distance from one port's to the next. */
const OUTPUT_BITS = 0x42400280;
const PORT_STRIDE = 0x8000;
/** The input bits lie this far below the output bits. */
const INPUT_OFFSET = 0x80;
const STM32_PORTS = "ABCH";
/** The ESP32's pins on which `analogWrite` uses the DAC, whatever its options say, and their channels. */
const DAC_CHANNELS: Record<string, string | undefined> = { D25: "CH1", D26: "CH2" };
/** The STM32F401's pins that a timer can drive. */
const TIMER_PIN = /^(A([0-35-9]|1[015])|B([013-9]|1[03-5])|C[6-9])$/;

/** The ADC's pins: those of an STM32F401, of an ESP32, and of an ESP32-C3 or -S3. */
const ADC_PIN = /^(A[0-7]|B[01]|C[0-5]|D(3[2-9]|\d|10))$/;
const ADC_STEPS = 4096;
const SOFT_ADVICE = "You can also use analogWrite(pin, val, {soft:true}) for Software PWM on this pin";

interface PwmOptions {
  soft?: boolean;
  forceSoft?: boolean;
}

/**
 * Espruino's pin functions. The board has both an ESP32's pins, D0-D48, which GPIO numbers stand for, and an STM32's,
 * which have bit-band addresses. So a program takes the same path here as on the board that it was written for.
 */
export class Pins {
  private readonly states: PinState[] = [];
  private readonly objects: object[] = [];
  private readonly byKey = new Map<unknown, PinState>();
  readonly byAddress = new Map<number, PinState>();

  constructor(
    private readonly processor: Processor,
    private readonly circuit: Circuit,
  ) {
    for (let number = 0; number < ESP32_PINS; number++)
      this.states.push(new PinState(`D${number}`, circuit.wire(`D${number}`)));
    for (const port of STM32_PORTS) {
      for (let number = 0; number < PINS_IN_PORT; number++) {
        const address = OUTPUT_BITS + (port.charCodeAt(0) - "A".charCodeAt(0)) * PORT_STRIDE + 4 * number;
        this.states.push(new PinState(port + number, circuit.wire(port + number), address));
        this.byAddress.set(address, this.states.at(-1)!);
      }
    }
    this.install();
  }

  find(pin: unknown): PinState | undefined {
    return this.byKey.get(pin);
  }

  get(pin: unknown): PinState {
    return this.byKey.get(pin) ?? this.processor.fail("Invalid pin");
  }

  /** What the program knows the pin as. */
  objectFor(pin: unknown): object | undefined {
    return this.objects[this.states.indexOf(this.find(pin)!)];
  }

  /** An object with the method can stand for a pin, as an expander's do. */
  private callOwn(pin: unknown, method: string, ...values: unknown[]): unknown {
    const own = Object(pin)[method];
    return typeof own === "function" ? Reflect.apply(own, pin, values) : this.processor.fail("Invalid pin");
  }

  private refuse(pin: PinState, ability: string, suitable: RegExp, ...advice: string[]): void {
    const names = this.states.filter(({ isStm32, name }) => isStm32 && suitable.test(name)).map(({ name }) => name);
    const rows = names.join(" ").match(/\S+( \S+){0,8}/g)!;
    const lines = [`ERROR: Pin ${pin.name} is not capable of ${ability}`, "Suitable pins are:", ...rows, ...advice];
    this.processor.global.console.log(lines.join("\n"));
  }

  /** Setting a pin up floats it for a moment. */
  private setMode(pin: PinState, mode: string): void {
    pin.release();
    this.processor.spend(SET_UP_US);
    pin.setMode(mode);
  }

  private write(pin: PinState, value: number): void {
    this.processor.spend(EACH_PIN_US);
    pin.set(value as Level);
    if (!pin.isManual) this.setMode(pin, "output");
  }

  private read(pin: PinState): number {
    this.processor.spend(EACH_PIN_US);
    if (!pin.isManual) this.setMode(pin, "input");
    this.circuit.inputs.catchUp();
    pin.wire.uses.add("read");
    return pin.get();
  }

  private analogRead(target: unknown): number {
    this.processor.spend(CALL_US);
    const pin = this.get(target);
    if (!ADC_PIN.test(pin.name)) {
      if (!pin.isStm32) return NaN;
      this.refuse(pin, "Analog Input", ADC_PIN);
      return 0;
    }
    if (!pin.isManual) this.setMode(pin, "analog");
    this.circuit.inputs.catchUp();
    pin.wire.uses.add("analog");
    return Math.min(Math.round(pin.wire.voltage * ADC_STEPS), ADC_STEPS - 1) / ADC_STEPS;
  }

  digitalWrite(pins: unknown, value: unknown, callUs = CALL_US): void {
    this.processor.spend(callUs);
    if (!this.byKey.has(pins) && isObject(pins)) return void this.callOwn(pins, "write", value);
    let bits = value === true ? -1 : toInteger(value);
    if (!Array.isArray(pins)) return this.write(this.get(pins), Number(bits !== 0));
    for (let index = pins.length - 1; index >= 0; index--, bits >>= 1) this.write(this.get(pins[index]), bits & 1);
  }

  private digitalRead(pins: unknown): number {
    this.processor.spend(CALL_US);
    if (isObject(pins)) return toInteger(this.callOwn(pins, "read"));
    return (Array.isArray(pins) ? pins : [pins]).reduce((bits, pin) => (bits << 1) | this.read(this.get(pin)), 0);
  }

  private pinMode(pin: unknown, mode: unknown, isAutomatic: unknown): void {
    this.processor.spend(CALL_US);
    const state = this.get(pin);
    const isKnown = MODES.includes(mode as string);
    state.isManual = isKnown && !isAutomatic;
    if (isKnown) this.setMode(state, mode as string);
    else if (mode !== undefined && mode !== "auto") this.processor.fail("Unknown pin mode");
  }

  private analogWrite(target: unknown, value: number, options?: PwmOptions): void {
    this.processor.spend(CALL_US);
    const pin = this.get(target);
    const duty = Math.min(Math.max(value, 0), 1);
    const { soft, forceSoft } = options ?? {};
    if (DAC_CHANNELS[pin.name]) pin.convert(duty);
    // An ESP32 takes `soft` as an order, and overlooks `forceSoft`.
    else if (!pin.isStm32) pin.modulate(soft && !forceSoft ? "software" : "timer", duty);
    else if (TIMER_PIN.test(pin.name) && !forceSoft) pin.modulate("timer", duty);
    else if (soft || forceSoft) pin.modulate("software", duty);
    else this.refuse(pin, "PWM Output", TIMER_PIN, SOFT_ADVICE);
  }

  /** `wordUs` is the time that it takes to get to each word. */
  shiftOut(
    pins: unknown,
    options: { clk?: unknown; clkPol?: boolean; repeat?: number },
    words: Iterable<number>,
    wordUs: number,
  ): void {
    this.processor.spend(CALL_US);
    const data = (Array.isArray(pins) ? Array.from(pins) : [pins]).map((pin) => this.get(pin)).reverse();
    if (data.length > 8) this.processor.fail("Too many pins! 8 Maximum");
    const clock = this.find(options.clk);
    for (const pin of data) if (!pin.isManual) this.setMode(pin, "output");
    if (clock) this.setMode(clock, "output");
    const [dataUs, clockUs] = data[0]?.isStm32
      ? [SHIFT_US, SHIFT_US / 2]
      : [ESP32_SHIFT_US, clock ? ESP32_SHIFT_US : 0];
    for (let word of words) {
      this.processor.spend(wordUs);
      for (let turn = 0; turn < Math.max(1, options.repeat ?? 1); turn++) {
        for (const pin of data) {
          this.processor.spend(dataUs);
          pin.set((word & 1) as Level);
          word >>= 1;
        }
        for (const level of options.clkPol ? [HIGH, LOW] : [LOW, HIGH]) {
          this.processor.spend(clockUs);
          clock?.set(level as Level);
        }
      }
    }
  }

  private install(): void {
    const { global } = this.processor;
    const digitalWrite = (pins: unknown, value: unknown): void => this.digitalWrite(pins, value);
    digitalWrite.bind = (_: unknown, ...bound: unknown[]) =>
      bound.length === 1
        ? (value: unknown) => this.digitalWrite(bound[0], value, BOUND_CALL_US)
        : Function.prototype.bind.call(digitalWrite, undefined, ...bound);
    const analogWrite = (pin: unknown, duty: number, options?: PwmOptions): void =>
      this.analogWrite(pin, duty, options);
    const objectFor = (pin: unknown): object | undefined => this.objectFor(pin);
    function Pin(pin: unknown): object | undefined {
      return objectFor(pin);
    }
    const methods: Record<string, (pin: unknown, ...values: unknown[]) => unknown> = {
      read: (pin) => this.digitalRead(pin) === 1,
      write: (pin, value) => digitalWrite(pin, Boolean(value)),
      set: (pin) => digitalWrite(pin, 1),
      reset: (pin) => digitalWrite(pin, 0),
      toggle: (pin) => (digitalWrite(pin, 1 - this.get(pin).value), this.get(pin).value === HIGH),
      mode: (pin, mode) => this.pinMode(pin, mode, false),
      getMode: (pin) => this.get(pin).mode,
      analog: (pin) => this.analogRead(pin),
      pwm: (pin, duty, options) => analogWrite(pin, duty as number, options as PwmOptions),
      getInfo: (pin) => {
        const { name, mode, value, address } = this.get(pin);
        const functions = DAC_CHANNELS[name] ? { DAC1: { type: DAC_CHANNELS[name], af: 0 } } : {};
        const addresses = address && { in_addr: address - INPUT_OFFSET, out_addr: address };
        return { port: name[0], num: Number(name.slice(1)), mode, output: value, ...addresses, functions };
      },
      valueOf: (pin: unknown) => this.states.indexOf(this.get(pin)),
      toString: (pin: unknown) => this.get(pin).name,
    };
    for (const [name, method] of Object.entries(methods)) {
      defineMethods(Pin.prototype, {
        [name](...values: unknown[]) {
          return method(this, ...values);
        },
      });
    }
    Pin.prototype[IS_PIN] = true;
    this.processor.markUnsupported(Pin.prototype, "Pin.", "writeAtTime");

    this.states.forEach((state, index) => {
      const object = Object.create(Pin.prototype);
      this.objects.push(object);
      for (const key of [object, index, state.name]) this.byKey.set(key, state);
      Reflect.set(global, state.name, object);
    });
    for (const [alias, name] of Object.entries(PIN_ALIASES)) Reflect.set(global, alias, objectFor(name));
    Object.assign(global, { Pin, digitalWrite, analogWrite, HIGH, LOW });
    Object.assign(global, {
      analogRead: methods.analog,
      digitalRead: (pins: unknown) => this.digitalRead(pins),
      pinMode: (pin: unknown, mode: unknown, isAutomatic: unknown) => this.pinMode(pin, mode, isAutomatic),
      getPinMode: methods.getMode,
    });
  }
}
