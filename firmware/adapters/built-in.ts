// A controller that takes I2C itself. A control byte says what follows it.
import { fromCodes, heedsAnswers, scanI2c, wait } from "@platform";
import type { Bus } from "../bus/adapter";
import { POWER_ON_US } from "../char/instructions";
import { deviceAt, onDevice, type I2c, type OnI2c } from "./device";

const USUAL_ADDRESS = 0x3e;
const INSTRUCTION = 0x00;
const DATA = 0x40;

export function builtIn(
  chip: string,
  i2c: I2c,
  address: number | undefined,
): Required<Pick<Bus, "open" | "send">> & Bus & OnI2c {
  const device = deviceAt(chip, i2c, address ?? USUAL_ADDRESS);
  let gap: number | undefined;
  const bus = {
    name: device.name,
    open: (gapUs: number): void => {
      if (gap === undefined) wait(POWER_ON_US);
      // It cannot be read, and a control byte alone does nothing.
      device.greet(() => {
        device.write(fromCodes(INSTRUCTION));
        return heedsAnswers(i2c) || scanI2c(i2c, device.address, device.address).length > 0;
      });
      gap = gapUs;
    },
    // It never holds the clock back, and at 400 kHz a run of bytes would outrun it.
    send: (bytes: string, isData: boolean): void => {
      for (const byte of bytes.split("")) {
        device.write(fromCodes(isData ? DATA : INSTRUCTION) + byte);
        wait(gap!);
      }
    },
  };
  return onDevice(bus, device);
}
