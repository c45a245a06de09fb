import { FLOATING, HIGH, LOW, type Level } from "../lines";
import type { Wire } from "../wire";

/** What the processor keeps for one pin. */
export class PinState {
  mode: string;
  /** Called when the program may have changed the level. */
  onChange: (() => void) | undefined;
  isManual = false;
  value: Level = LOW;
  /** What has the pin in place of its output bit. */
  private source: "timer" | "software" | "dac" | undefined;

  /** @param address The output's bit-band address, which only an STM32's pin has. */
  constructor(
    readonly name: string,
    readonly wire: Wire,
    readonly address?: number,
  ) {
    this.mode = this.isStm32 ? "analog" : "input";
  }

  get isStm32(): boolean {
    return this.address !== undefined;
  }

  set(value: Level): void {
    this.value = value;
    if (this.source !== undefined) {
      // An ESP32 takes the pin back from its PWM hardware at each write.
      if (this.isStm32 || this.source !== "timer") return;
      this.source = undefined;
      this.wire.drive(FLOATING);
    }
    const isDriven = this.mode === "output" || (value === LOW && this.mode.startsWith("opendrain"));
    this.wire.drive(isDriven ? value : FLOATING);
    this.onChange?.();
  }

  get(): number {
    const level = this.wire.sense();
    return level === FLOATING ? Number(this.wire.pull === HIGH) : level;
  }

  setMode(mode: string): void {
    this.mode = mode;
    this.wire.pull = mode.endsWith("pullup") ? HIGH : mode.endsWith("pulldown") ? LOW : FLOATING;
    if (/^(output|opendrain)/.test(mode)) this.wire.uses.add("write");
    this.set(this.value);
  }

  /** I2C goes byte by byte here, so its pins only rest high. */
  giveToBus(mode: string): void {
    [this.mode, this.value] = [mode, HIGH];
  }

  /** Floats the pin, as setting its mode does for a moment. That ends PWM, but does not free it from the DAC. */
  release(): void {
    if (this.source === "dac") return;
    if (this.source === "software") this.value = LOW;
    this.source = undefined;
    this.wire.drive(FLOATING);
  }

  modulate(source: "timer" | "software", duty: number): void {
    this.wire.uses.add("write");
    if (source === "timer" && this.isStm32) this.mode = this.mode.includes("opendrain") ? "af_opendrain" : "af_output";
    else if (!this.isManual) this.mode = "output";
    if (source === "software" && this.mode.startsWith("input")) return;
    // Software PWM that is fully on or off is a plain write.
    if (source === "software" && duty % 1 === 0) {
      this.release();
      return this.set(duty as Level);
    }
    this.source = source;
    this.wire.modulate(duty);
  }

  convert(fraction: number): void {
    this.source = "dac";
    this.wire.uses.add("write");
    // Espruino multiplies by 256 and keeps eight bits, so 1 comes out as 0 V.
    this.wire.driveFraction((Math.floor(fraction * 256) % 256) / 256);
  }
}
