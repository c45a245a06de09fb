import type { Command } from "commander";
import { openBoard, type Board } from "../board/board";
import { findPort } from "../board/find-port";
import { parseNumber } from "./display-flags";
import { addTargetFlag, type TargetFlag } from "./target-flag";

export interface PortFlags extends TargetFlag {
  port?: string;
  baud?: number;
}

export function addPortFlags(command: Command, withoutPort = "the one board on USB"): Command {
  return addTargetFlag(command)
    .option("-p, --port <port>", `a serial port, or tcp://HOST:PORT (default: ${withoutPort})`)
    .option("--baud <rate>", "the port's speed (default: tries 115200 and 9600)", parseNumber);
}

export async function withBoard<Result>(
  { target, port, baud }: PortFlags,
  work: (board: Board) => Promise<Result>,
  { keepsProgram = false } = {},
): Promise<Result> {
  const board = await openBoard(target, port ?? (await findPort()), { baud, keepsProgram, tell: console.error });
  try {
    return await work(board);
  } finally {
    await board.terminal.link.close();
  }
}
