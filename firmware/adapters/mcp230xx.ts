// The MCP23008 and the MCP23017, whose registers come in pairs for its two ports.
import { fromCodes, timeI2cByte } from "@platform";
import { expander, type Expander, type PinMap } from "nematic/expander";
import { deviceAt, onDevice, type I2c, type OnI2c } from "./device";

const USUAL_ADDRESS = 0x20;
// The MCP23008's addresses. The other's are twice these.
const IODIR = 0x00;
const IOCON = 0x05;
const OLAT = 0x0a;
/** Keeps the address where it is, or on the MCP23017 within a pair. */
const SEQOP = 0x20;

export function mcp230xx(
  chip: string,
  ports: number,
  i2c: I2c,
  address: number | undefined,
  pins: PinMap,
): Expander & OnI2c {
  const device = deviceAt(chip, i2c, address ?? USUAL_ADDRESS);
  const set = (register: number, bytes: string): void => device.write(fromCodes(register * ports) + bytes);
  const bus = expander(pins, {
    name: device.name,
    outputs: 8 * ports,
    write: (states) => set(OLAT, states),
    open: (rest, used) => {
      device.greet(() => {
        set(IOCON, fromCodes(SEQOP));
        set(IOCON, "");
        return device.read() === SEQOP;
      });
      // The pins get their levels before they become outputs.
      set(OLAT, rest);
      set(IODIR, fromCodes(~used & 0xff, (~used >>> 8) & 0xff).slice(0, ports));
      return timeI2cByte((count) => set(OLAT, rest.repeat(count)), i2c);
    },
  });
  return onDevice(bus, device);
}
