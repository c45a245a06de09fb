import type { PinLike } from "../../pin";
import { fail } from "./values";

const BACKLIGHT_HZ = 200;

export function setBacklight(pin: PinLike, brightness: number, isActiveLow: boolean): void {
  const level = isActiveLow ? 1 - brightness : brightness;
  const port = Pin(pin)!;
  if (level % 1) {
    const info = port.getInfo();
    const isStm32 = !!info.out_addr;
    // An STM32 leaves its DAC alone when given a frequency. An ESP32 uses its own whatever the options say.
    if (!isStm32 && info.functions.DAC1) fail(`backlight: ${port} is a DAC pin and cannot dim; use another pin`);
    // On STM32 `soft` is a fallback for pins with no timer. On ESP32 it would turn the PWM hardware down.
    analogWrite(pin, level, { freq: BACKLIGHT_HZ, soft: isStm32 });
  } else {
    const mode = port.getMode().replace("af_", "");
    const isOpenDrain = mode.startsWith("opendrain");
    // The pin must not start at the wrong level. Only setting its mode ends PWM on an STM32, which may clear it again.
    digitalWrite(pin, level);
    pinMode(pin, isOpenDrain ? mode : "output", !isOpenDrain);
    digitalWrite(pin, level);
  }
}
