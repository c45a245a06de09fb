import { SetupError } from "../setup-error";
import type { I2cDevice } from "./bus";

/** A test's own chip on the I2C bus. */
export interface OwnI2cDevice {
  /** Gets all the bytes of one write. */
  write?(bytes: number[]): void;
  /** Gives the bytes for one read. Past their end, the bus reads FFH. */
  read?(): ArrayLike<number>;
}

const HIGHEST_ADDRESS = 0x7f;

export function checkI2cAddress(address: number): number {
  if (Number.isInteger(address) && address >= 0 && address <= HIGHEST_ADDRESS) return address;
  throw new SetupError(`an I2C address is 0 to ${HIGHEST_ADDRESS}, not ${address}`);
}

/** Joins a bus's single bytes into whole transfers. */
export function byTransfers(device: OwnI2cDevice): I2cDevice {
  if (typeof (device?.write ?? device?.read) !== "function")
    throw new SetupError("an I2C device needs a function write(bytes), read(), or both");
  const written: number[] = [];
  let unread: number[] = [];
  return {
    begin: (isRead) => void (unread = isRead ? Array.from(device.read?.() ?? []) : []),
    write: (byte) => void written.push(byte),
    read: () => (unread.shift() ?? 0xff) & 0xff,
    end: () => void (written.length > 0 && device.write?.(written.splice(0))),
  };
}
