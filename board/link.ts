// A byte stream to a board: any serial path, or tcp://HOST:PORT.
import { connect } from "node:net";
import type { Duplex } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../common/input-error";

export interface Link {
  readonly name: string;
  /** Carries bytes as Buffers. It ends when the board goes away. */
  readonly stream: Duplex;
  /** Undefined where the link has no such thing. */
  readonly setBaud?: (baud: number) => Promise<void>;
  /** Resets an ESP32 whose USB adapter is wired for that, as a DevKit's is. Whether the port has the lines for it. */
  readonly pulseReset?: () => Promise<boolean>;
  close(): Promise<void>;
}

const TELNET_PORT = 23;
const CONNECT_MS = 3000;
const PROBE_MS = 100;
const RESET_PULSE_MS = 100;
const BUSY = /busy|lock|Access denied/i;
/** A port that has just been closed can stay locked for a moment. */
const OPEN_TRIES = 5;

function explain(path: string, { message }: Error): InputError {
  if (/No such file|not found/i.test(message))
    return new InputError(`there is no port ${path}; check the cable and the name`);
  if (/Permission denied/i.test(message)) {
    return new InputError(
      `no permission to open ${path}; add yourself to the group that owns it, often dialout, and log in again`,
    );
  }
  if (BUSY.test(message)) return new InputError(`${path} is busy; close the IDE or terminal that has it open`);
  return new InputError(`cannot use ${path} as a serial port: ${message.replace(/^Error:? /, "")}`);
}

async function openSerial(path: string, baudRate: number): Promise<Link> {
  const { SerialPort } = await import("serialport");
  const port = new SerialPort({ path, baudRate, autoOpen: false, xon: true, hupcl: false });
  for (let tries = 1; ; tries++) {
    const error = await new Promise<Error | null>((resolve) => port.open(resolve));
    if (!error) break;
    if (tries === OPEN_TRIES || !BUSY.test(error.message)) throw explain(path, error);
    await sleep(PROBE_MS);
  }
  // If the port goes between two reads, the package reads nothing for ever and says nothing. A drain does fail.
  const probe = (): void => {
    const drain = (): unknown => port.isOpen && port.drain((error) => (error ? port.close(() => {}) : probe()));
    setTimeout(drain, PROBE_MS).unref();
  };
  probe();
  // RTS without DTR holds EN low. The reverse would start the ROM's bootloader, so RTS stays on, as the port was opened.
  const setDtr = (dtr: boolean): Promise<boolean> =>
    new Promise((resolve) => port.set({ rts: true, dtr }, (error) => resolve(!error)));
  return {
    name: path,
    stream: port,
    setBaud: (baud) => new Promise((resolve) => port.update({ baudRate: baud }, () => resolve())),
    pulseReset: async () => (await setDtr(false)) && sleep(RESET_PULSE_MS).then(() => setDtr(true)),
    close: () => new Promise((resolve) => port.close(() => resolve())),
  };
}

async function openTcp(address: string): Promise<Link> {
  if (!URL.canParse(address) || new URL(address).hostname === "")
    throw new InputError(`${address} is not of the form tcp://HOST:PORT`);
  const { hostname, port } = new URL(address);
  const socket = connect({ host: hostname.replace(/^\[|\]$/g, ""), port: Number(port || TELNET_PORT), noDelay: true });
  await new Promise<void>((resolve, reject) => {
    const fail = (cause: string): void => {
      socket.destroy();
      reject(
        new InputError(
          `cannot reach ${address} (${cause}); check the address, and that the board's console is on the network`,
        ),
      );
    };
    const timer = setTimeout(fail, CONNECT_MS, "no answer");
    socket.once("error", (error: NodeJS.ErrnoException) => (clearTimeout(timer), fail(error.code ?? error.message)));
    socket.once("connect", () => (clearTimeout(timer), resolve()));
  });
  return { name: address, stream: socket, close: async () => void socket.destroy() };
}

export function openLink(port: string, baud: number): Promise<Link> {
  return port.startsWith("tcp://") ? openTcp(port) : openSerial(port, baud);
}
