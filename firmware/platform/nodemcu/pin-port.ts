import type { CharacterWiring, OpenPort } from "../../bus/character";
import { strobe } from "./pins";
import { wait, yieldAfter } from "./time";

export function pinPort({ rs, e, data }: CharacterWiring): OpenPort {
  const isNarrow = data.length === 4;
  return (gapUs) => {
    const send = (register: number, byte: number, isWhole: boolean): void => {
      yieldAfter(1);
      gpio.write(rs, register);
      strobe(e, data, isNarrow ? byte >>> 4 : byte);
      if (isNarrow && isWhole) strobe(e, data, byte);
      wait(gapUs);
    };
    return {
      strobe: (code) => send(0, code, false),
      command: (code) => send(0, code, true),
      data: (bytes, setAddress) => {
        if (setAddress !== undefined) send(0, setAddress, true);
        for (let index = 0; index < bytes.length; index++) send(1, bytes.charCodeAt(index), true);
      },
    };
  };
}
