import { readdirSync } from "node:fs";
import { InputError } from "../common/input-error";

async function listUsbPorts(): Promise<string[]> {
  // On Linux the package asks udevadm, which not every system has.
  if (process.platform === "linux")
    return readdirSync("/dev")
      .filter((name) => /^tty(USB|ACM)\d+$/.test(name))
      .map((name) => `/dev/${name}`);
  const { SerialPort } = await import("serialport");
  return (await SerialPort.list()).filter(({ vendorId }) => vendorId !== undefined).map(({ path }) => path);
}

/** The one USB serial port. Ports are only listed, never opened, so another device is not disturbed. */
export async function findPort(list = listUsbPorts): Promise<string> {
  const ports = await list();
  if (ports.length === 1) return ports[0];
  if (ports.length === 0)
    throw new InputError("no board is attached by USB; plug one in with a data cable, or give --port");
  throw new InputError(`several ports are attached; pick one with --port: ${ports.join(", ")}`);
}
