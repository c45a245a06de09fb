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
  /** The number that the running program was uploaded with, if any. */
  readStamp(): Promise<unknown>;
  /** Which of these modules neither the firmware nor the board's files have. */
  findLacking(modules: string[]): Promise<string[]>;
  /** Installs the wanted modules, or all if none is named. */
  installModules(library: Library, wanted: string[], reporter: Reporter): Promise<Changes>;
}

/** The same work, as a runtime's module does it on that runtime's console. */
interface Runtime<Console> {
  storeProgram(board: Console, code: string, reporter: Reporter): Promise<void>;
  runInRam(board: Console, code: string, reporter: Reporter): Promise<void>;
  awaitStart(board: Console): Promise<Start>;
  readStamp(board: Console): Promise<unknown>;
  findLacking?(board: Console, modules: string[]): Promise<string[]>;
  installModules(board: Console, library: Library, wanted: string[], reporter: Reporter): Promise<Changes>;
}

function boardOf<Console extends Pick<Board, "terminal">>(
  board: Console,
  runtime: Runtime<Console>,
  lineLimit: number,
): Board {
  return {
    terminal: board.terminal,
    lineLimit,
    storeProgram: (code, reporter) => runtime.storeProgram(board, code, reporter),
    runInRam: (code, reporter) => runtime.runInRam(board, code, reporter),
    awaitStart: () => runtime.awaitStart(board),
    readStamp: () => runtime.readStamp(board),
    findLacking: async (modules) => runtime.findLacking?.(board, modules) ?? [],
    installModules: (library, wanted, reporter) => runtime.installModules(board, library, wanted, reporter),
  };
}

export async function openBoard(target: "espruino" | "nodemcu", port: string, options?: OpenOptions): Promise<Board> {
  return target === "nodemcu"
    ? boardOf(await NodeMcuConsole.open(port, options), nodemcu, LINE_LIMIT)
    : boardOf(await EspruinoConsole.open(port, options), espruino, Infinity);
}
