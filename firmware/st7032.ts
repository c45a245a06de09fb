import { KATAKANA_CODES } from "@packed";
import { fromBase64, fromCodes, wait } from "@platform";
import { builtIn } from "./adapters/built-in";
import type { I2c, OnI2c } from "./adapters/device";
import type { Bus } from "./bus/adapter";
import { EIGHT_BITS, FUNCTION_SET, POWER_ON_US, TWO_LINES } from "./char/instructions";
import { checkRange } from "./check";
import { warnOfUnknown } from "./check-names";

/** In a function set, it turns to the instructions below. */
const EXTENDED = 0x01;
/** A bias of 1/5, and 183 frames a second. */
const OSCILLATOR = 0x14;
const POWER_AND_HIGH_CONTRAST = 0x50;
const BOOSTER_ON = 0x04;
/** On, with a gain of 2. */
const FOLLOWER = 0x6c;
const LOW_CONTRAST = 0x70;
const FOLLOWER_SETTLES_US = 200000;
const USUAL_CONTRAST = 32;

export interface St7032Options {
  /** From 0 to 63. 32 by default. */
  contrast?: number;
  /** The voltage booster is on by default, as a 3.3 V supply needs. Turn it off at 5 V. */
  booster?: boolean;
}

export interface St7032 extends Bus, OnI2c {
  /** From 0 to 63. */
  setContrast(contrast: number): void;
}

/** A module with an ST7032, for the `bus` option of nematic/char. It is at 0x3E by default. */
export function st7032(i2c: I2c, address?: number, options?: St7032Options): St7032 {
  options = options ?? {};
  warnOfUnknown(options, "contrast booster");
  const booster = options.booster === false ? 0 : BOOSTER_ON;
  let contrast = checkRange("contrast", options.contrast ?? USUAL_CONTRAST, 0, 63);
  const bus = builtIn("ST7032", i2c, address);
  const { open, send } = bus;
  /** The driver's last one. Undefined until the bus is open. */
  let functionSet: number | undefined;

  const setVoltages = (normal: number): void => {
    const high = POWER_AND_HIGH_CONTRAST | booster | (contrast >>> 4);
    send(fromCodes(normal | EXTENDED, OSCILLATOR, LOW_CONTRAST | (contrast & 0x0f), high, FOLLOWER, normal), false);
  };

  return Object.assign(bus, {
    rom: fromBase64(KATAKANA_CODES),
    open: (gapUs: number): void => {
      // It may have just got its power back.
      wait(POWER_ON_US);
      open(gapUs);
      const isFirst = functionSet === undefined;
      setVoltages((functionSet = functionSet ?? FUNCTION_SET | EIGHT_BITS | TWO_LINES));
      if (isFirst) wait(FOLLOWER_SETTLES_US);
    },
    send: (bytes: string, isData: boolean): void => {
      if (!isData && bytes.charCodeAt(0) >>> 5 === FUNCTION_SET >>> 5) functionSet = bytes.charCodeAt(0);
      send(bytes, isData);
    },
    setContrast(this: St7032, level: number): void {
      contrast = checkRange("contrast", level, 0, 63);
      if (functionSet !== undefined) setVoltages(functionSet);
    },
  });
}
