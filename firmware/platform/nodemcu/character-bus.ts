import {
  ADDRESSED,
  CHIP_MEMORY,
  LONE_STROBE,
  SECOND_CHIP,
  type CharacterBus,
  type CharacterWiring,
} from "../../bus/character";
import { createStreamBus } from "../../bus/stream";
import type { PinLike } from "../../pin";
import { strobe } from "./pins";
import { wait, yieldAfter } from "./time";

export function createCharacterBus(wiring: CharacterWiring, enables: PinLike[]): CharacterBus {
  const { rs, data } = wiring;
  const isNarrow = data.length === 4;
  return createStreamBus(CHIP_MEMORY * enables.length, (gapUs) => (bytes, kind, chip) => {
    yieldAfter(bytes.length);
    const enable = enables[chip / SECOND_CHIP];
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes.charCodeAt(index);
      gpio.write(rs, kind === ADDRESSED && index === 0 ? 0 : kind & 1);
      strobe(enable, data, isNarrow ? byte >>> 4 : byte);
      if (isNarrow && kind !== LONE_STROBE) strobe(enable, data, byte);
      wait(gapUs);
    }
  });
}
