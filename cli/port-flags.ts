import type { Command } from "commander";
import { EspruinoConsole } from "../build/board/espruino-console";
import { findPort } from "../build/board/find-port";
import { parseNumber } from "./display-flags";

export interface PortFlags {
  port?: string;
  baud?: number;
}

export function addPortFlags(command: Command, withoutPort = "the one board on USB"): Command {
  return command
    .option("-p, --port <port>", `a serial port, or tcp://HOST:PORT (default: ${withoutPort})`)
    .option("--baud <rate>", "the port's speed (default: tries 115200 and 9600)", parseNumber);
}

export async function withBoard<Result>(
  { port, baud }: PortFlags,
  work: (board: EspruinoConsole) => Promise<Result>,
): Promise<Result> {
  const board = await EspruinoConsole.open(port ?? (await findPort()), baud);
  try {
    return await work(board);
  } finally {
    await board.close();
  }
}
