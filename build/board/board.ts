import { EspruinoConsole } from "./espruino-console";
import * as espruino from "./espruino-upload";
import { LINE_LIMIT, NodeMcuConsole } from "./nodemcu-console";
import * as nodemcu from "./nodemcu-upload";
import type { Terminal } from "./terminal";
import type { Progress, Tell } from "./transfer";

/** What the commands do with a board, whichever runtime it has. */
export interface Board {
  readonly terminal: Terminal;
  /** The most bytes that its console takes in a line. */
  readonly lineLimit: number;
  storeProgram(code: string, progress: Progress, tell: Tell): Promise<void>;
  runInRam(code: string, progress: Progress): Promise<void>;
  awaitFailure(): Promise<string | undefined>;
  installModules(
    modules: Record<string, string>,
    startProgress: (total: number) => Progress,
    tell: Tell,
  ): Promise<string[]>;
}

async function openEspruino(port: string, baud?: number): Promise<Board> {
  const board = await EspruinoConsole.open(port, baud);
  return {
    terminal: board.terminal,
    lineLimit: Infinity,
    storeProgram: (code, progress) => espruino.storeProgram(board, code, progress),
    runInRam: (code, progress) => espruino.runInRam(board, code, progress),
    awaitFailure: () => espruino.awaitFailure(board),
    installModules: (modules, startProgress) => espruino.installModules(board, modules, startProgress),
  };
}

async function openNodeMcu(port: string, baud?: number): Promise<Board> {
  const board = await NodeMcuConsole.open(port, baud);
  return {
    terminal: board.terminal,
    lineLimit: LINE_LIMIT,
    storeProgram: (code, progress, tell) => nodemcu.storeProgram(board, code, progress, tell),
    runInRam: (code, progress) => nodemcu.runInRam(board, code, progress),
    awaitFailure: () => nodemcu.awaitFailure(board),
    installModules: (modules, startProgress, tell) => nodemcu.installModules(board, modules, startProgress, tell),
  };
}

export function openBoard(target: "espruino" | "nodemcu", port: string, baud?: number): Promise<Board> {
  return (target === "nodemcu" ? openNodeMcu : openEspruino)(port, baud);
}
