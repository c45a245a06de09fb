import type { Chip } from "./chip";
import type { Call, Value } from "./lua";
import { USUAL_PIN_CALL_US } from "./processor";

const ADC1 = 1;
const CHANNEL_PINS = [36, 37, 38, 39, 32, 33, 34, 35];
const [FEWEST_BITS, MOST_BITS] = [9, 12];
const ATTENUATIONS = { ATTEN_0db: 0, ATTEN_2_5db: 1, ATTEN_6db: 2, ATTEN_11db: 3 };
const NOT_BUILT_IN = "NodeMCU's default build has no adc module. Turn it on in menuconfig when you build the firmware.";

/** A pin's level is a fraction of the ADC's range, whatever the attenuation. */
export function createAdc({ circuit, processor }: Chip, note: (text: string) => void): Value {
  let bits = MOST_BITS;

  function checkUnit(call: Call): void {
    note(NOT_BUILT_IN);
    processor.spend(USUAL_PIN_CALL_US);
    if (call.integer(1) !== ADC1) call.fail(`adc ${call.integer(1)} does not exist`);
  }

  function pinOf(call: Call): number {
    checkUnit(call);
    return CHANNEL_PINS[call.integer(2)] ?? call.fail(`channel ${call.integer(2)} does not exist in ADC1`);
  }

  return {
    ADC1,
    ...ATTENUATIONS,
    setwidth(call: Call) {
      checkUnit(call);
      if (call.integer(2) < FEWEST_BITS || call.integer(2) > MOST_BITS) call.fail("adc_set_width failed");
      bits = call.integer(2);
    },
    setup(call: Call) {
      pinOf(call);
      if (!Object.values(ATTENUATIONS).includes(call.integer(3))) call.fail("adc_setup failed");
    },
    read(call: Call) {
      circuit.inputs.catchUp();
      const { voltage } = circuit.wire(`D${pinOf(call)}`);
      return [Math.min(Math.round(voltage * 2 ** bits), 2 ** bits - 1)];
    },
  };
}
