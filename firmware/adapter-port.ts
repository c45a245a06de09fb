import { fromCodes } from "@platform";
import type { Bus } from "./bus/adapter";
import type { OpenPort } from "./bus/character";

/** The driver's own way to a controller, over a public bus. */
export function adapterPort(bus: Bus): OpenPort {
  return (gapUs) => {
    if (bus.open !== undefined) bus.open(gapUs);
    const command = (code: number): void => bus.send(fromCodes(code), false);
    return {
      command,
      strobe: (code) => (bus.strobe === undefined ? command(code) : bus.strobe(code)),
      data: (bytes, setAddress) => {
        if (setAddress !== undefined) command(setAddress);
        bus.send(bytes, true);
      },
    };
  };
}
