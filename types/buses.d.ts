// Espruino's serial buses.
import type { Data, PinLike } from "./values.js";

type I2cAddress = number | { address: number; stop: boolean };

interface SpiOptions {
  sck?: PinLike;
  miso?: PinLike;
  mosi?: PinLike;
  baud?: number;
  mode?: 0 | 1 | 2 | 3;
  order?: "msb" | "lsb";
  bits?: 8 | 16;
}

interface SerialOptions {
  rx?: PinLike;
  tx?: PinLike;
  cts?: PinLike;
  bytesize?: 7 | 8 | 9;
  parity?: null | "none" | "o" | "odd" | "e" | "even";
  stopbits?: 1 | 2;
  flow?: null | "none" | "xon";
  errors?: boolean;
}

declare global {
  /** `new I2C()` is a bus in software, on any two pins. */
  class I2C {
    setup(options?: { scl?: PinLike; sda?: PinLike; bitrate?: number }): void;
    writeTo(address: I2cAddress, ...data: Data[]): void;
    readFrom(address: I2cAddress, count: number): Uint8Array;
    readReg(address: number, register: number, count: number): Uint8Array;
  }
  const I2C1: I2C, I2C2: I2C, I2C3: I2C;

  /** `new SPI()` is a bus in software, on any pins. */
  class SPI {
    setup(options?: SpiOptions): void;
    /** Returns what came back meanwhile. `select` is held low. */
    send(data: number, select?: PinLike): number;
    send(data: string, select?: PinLike): string;
    send(data: Data, select?: PinLike): Uint8Array;
    /** A last argument that is a `Pin` is held low. */
    write(...data: (Data | Pin)[]): void;
  }
  const SPI1: SPI, SPI2: SPI, SPI3: SPI;

  class Serial {
    setup(baud?: number, options?: SerialOptions): void;
    unsetup(): void;
    on(event: "data", listener: (bytes: string) => void): void;
    on(event: "framing" | "parity", listener: () => void): void;
    removeAllListeners(event?: string): void;
    available(): number;
    read(count?: number): string;
    write(...data: Data[]): void;
    print(value: unknown): void;
    println(value: unknown): void;
    flush(): void;
    setConsole(force?: boolean): void;
  }
  const Serial1: Serial, Serial2: Serial, Serial3: Serial, Serial4: Serial, Serial5: Serial, Serial6: Serial;
  const USB: Serial, LoopbackA: Serial, LoopbackB: Serial;

  class OneWire {
    constructor(pin: PinLike);
    /** Returns whether a device answered. */
    reset(): boolean;
    /** The addresses of the devices, in hexadecimal. */
    search(command?: number): string[];
    select(address: string): void;
    skip(): void;
    write(data: Data, leavePowerOn?: boolean): void;
    read(): number;
    read(count: number): Uint8Array;
  }
}
