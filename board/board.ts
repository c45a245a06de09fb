import type { Library } from "../build/library";
import type { OpenOptions } from "./connect";
import { EspruinoConsole } from "./espruino-console";
import * as espruino from "./espruino-upload";
import type { Changes } from "./install-plan";
import { LINE_LIMIT, NodeMcuConsole } from "./nodemcu-console";
import * as nodemcu from "./nodemcu-upload";
import type { Start } from "./start";
import type { Terminal } from "./terminal";
import type { Reporter } from "./transfer";

/** What the commands do with a board, whichever runtime it has. Code is bytes for Espruino, and text for NodeMCU. */
export interface Board {
  readonly terminal: Terminal;
  /** The most bytes that its console takes in a line. */
  readonly lineLimit: number;
  storeProgram(code: string, reporter: Reporter): Promise<void>;
  runInRam(code: string, reporter: Reporter): Promise<void>;
  awaitStart(): Promise<Start>;
  /** Installs the wanted modules, or all if none is named. */
  installModules(library: Library, wanted: string[], reporter: Reporter): Promise<Changes>;
}

async function openEspruino(port: string, options?: OpenOptions): Promise<Board> {
  const board = await EspruinoConsole.open(port, options);
  return {
    terminal: board.terminal,
    lineLimit: Infinity,
    storeProgram: (code, reporter) => espruino.storeProgram(board, code, reporter),
    runInRam: (code, reporter) => espruino.runInRam(board, code, reporter),
    awaitStart: () => espruino.awaitStart(board),
    installModules: (library, wanted, reporter) => espruino.installModules(board, library, wanted, reporter),
  };
}

async function openNodeMcu(port: string, options?: OpenOptions): Promise<Board> {
  const board = await NodeMcuConsole.open(port, options);
  return {
    terminal: board.terminal,
    lineLimit: LINE_LIMIT,
    storeProgram: (code, reporter) => nodemcu.storeProgram(board, code, reporter),
    runInRam: (code, reporter) => nodemcu.runInRam(board, code, reporter),
    awaitStart: () => nodemcu.awaitStart(board),
    installModules: (library, wanted, reporter) => nodemcu.installModules(board, library, wanted, reporter),
  };
}

export function openBoard(target: "espruino" | "nodemcu", port: string, options?: OpenOptions): Promise<Board> {
  return (target === "nodemcu" ? openNodeMcu : openEspruino)(port, options);
}
