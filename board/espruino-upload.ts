// docs/boards.md describes the files. Boards in the field hold them, so their names and order are fixed.
import { piecesOf, type Library } from "../build/library";
import { encodeUtf8 } from "../common/bytes";
import { InputError } from "../common/input-error";
import type { EspruinoConsole } from "./espruino-console";
import { DIRECT_LOADER, lateStart, PROGRAM_PREFIX, WINDOW_LOADER } from "./espruino-start";
import { BoardStorage, STORAGE } from "./espruino-storage";
import { checkRam, receive, RECEIVED } from "./espruino-transfer";
import { checkVersion } from "./espruino-version";
import { planInstall, type Changes } from "./install-plan";
import { STAMP } from "./sent-programs";
import { announceGivingUp, fits } from "./space";
import { watchStart, type Start } from "./start";
import { sum, type Reporter } from "./transfer";

const PROGRAM = /^\.nematic\d{8}$/;
export const BOOT_FILE = ".bootcde";
/** The other places in which Espruino keeps a program: "always run" code, and the image that save() makes. */
export const OTHER_PROGRAMS = [".bootrst", ".varimg"];
const FAILURE = "Uncaught [^\\r\\n]*(?=[\\r\\n])";
/** How long to listen to the program as it starts. */
const START_MS = 1500;

/** Work on a board whose Espruino is new enough. If it fails, the stored program starts again, had it been stopped. */
async function changing<Result>(board: EspruinoConsole, work: () => Promise<Result>): Promise<Result> {
  try {
    checkVersion(board.version);
    return await work();
  } catch (error) {
    // The first failure is the one to tell, and the board may be gone.
    await board.resume().catch(() => {});
    throw error;
  }
}

/**
 * Stores a program so that it runs at power-on, and starts it. The old one stays until the new one is verified, if there
 * is room for both.
 */
export async function storeProgram(board: EspruinoConsole, code: string, reporter: Reporter): Promise<void> {
  await changing(board, async () => {
    await board.reset();
    const storage = new BoardStorage(board);
    const loader = board.isEsp32 ? WINDOW_LOADER : DIRECT_LOADER;
    const sizes = await storage.sizes(PROGRAM_PREFIX, BOOT_FILE, ...OTHER_PROGRAMS);
    const programs = [...sizes.keys()].filter((name) => PROGRAM.test(name)).sort();
    let hasLoader = await storage.holds(BOOT_FILE, loader);
    // An ESP32 may have the direct loader, from an earlier release.
    const current = hasLoader || (await storage.holds(BOOT_FILE, DIRECT_LOADER)) ? programs.slice(0, 1) : [];
    const leftovers = programs.slice(current.length);
    let outdated = [...current, ...OTHER_PROGRAMS.filter((name) => sizes.has(name))];
    const sizesOf = (names: string[]): number[] => names.flatMap((name) => sizes.get(name) ?? []);
    const added = (): number[] => (hasLoader ? [code.length] : [code.length, loader.length]);

    const space = await storage.space();
    if (!fits(space, added(), sizesOf(leftovers))) {
      // The loader goes first, or it would run the new program before that is whole.
      const everything = [BOOT_FILE, ...outdated];
      [hasLoader, outdated] = [false, []];
      announceGivingUp(space, added(), sizesOf([...everything, ...leftovers]), reporter.tell);
      await storage.erase(...everything);
    }
    await storage.erase(...leftovers);
    await storage.makeRoom(added());

    const number = Number(current[0]?.slice(PROGRAM_PREFIX.length) ?? 0) + 1;
    await storage.create(PROGRAM_PREFIX + String(number).padStart(8, "0"), code, reporter.startProgress(code.length));
    const steps = outdated.map((name) => `${STORAGE}.erase("${name}")`);
    if (!hasLoader) steps.unshift(`${STORAGE}.write("${BOOT_FILE}",${JSON.stringify(loader)})`);
    await storage.run(`[${steps.join()}]`);
    if (!(await storage.holds(BOOT_FILE, loader)))
      throw new InputError("the board's boot file came out damaged; upload again");
  });
  await board.resume();
}

/** Runs a program from RAM, and leaves Storage alone. */
export async function runInRam(board: EspruinoConsole, code: string, { startProgress }: Reporter): Promise<void> {
  const { statements, own } = piecesOf(code);
  const taken = `[${RECEIVED},delete global.${RECEIVED}][0]`;
  await changing(board, async () => {
    await board.reset();
    // A piece's text lies beside the functions that are made from it.
    const longest = Math.max(own.length, ...statements.map(({ length }) => length));
    await checkRam(board, code.length + longest, "upload without --ram");
    const progress = startProgress(code.length);
    for (const statement of statements) {
      await receive(board, statement, progress);
      await board.evaluate(`(eval(${taken}),0)`);
    }
    await receive(board, own, progress);
  });
  await board.evaluate(`setTimeout('${lateStart(taken)}',0)`);
}

/** Follows a program that has just been started. */
export async function awaitStart(board: EspruinoConsole): Promise<Start> {
  const { terminal } = board;
  // Elsewhere Ctrl-C stops a program, so none can lock the board.
  if (!board.isEsp32) return { failure: (await terminal.expect(new RegExp(FAILURE), START_MS))?.[0] };
  const askIfWaiting = (): string => board.askIfWaiting();
  const outcome = await watchStart(terminal, { failure: FAILURE, listenMs: START_MS, askIfWaiting });
  return typeof outcome === "string" ? { locksOut: outcome === "locked" } : { failure: outcome[0] };
}

export function readStamp(board: EspruinoConsole): Promise<unknown> {
  return board.evaluate(`global.${STAMP}`);
}

export async function findLacking(board: EspruinoConsole, modules: string[]): Promise<string[]> {
  if (modules.length === 0) return [];
  const builtIn = (await board.evaluate<string>('process.env.MODULES||""')).split(",");
  const files = await board.evaluate<string[]>(`${STORAGE}.list()`);
  return modules.filter((name) => !builtIn.includes(name) && !files.includes(encodeUtf8(name)));
}

/** Puts modules into Storage, each whole or not at all. */
export async function installModules(
  board: EspruinoConsole,
  library: Library,
  wanted: string[],
  { startProgress }: Reporter,
): Promise<Changes> {
  const changes = await changing(board, async () => {
    const storage = new BoardStorage(board);
    const sizeOf = (name: string): number => library[name].length;
    const { write, removeFirst, removeLast, leftOut } = await planInstall(library, wanted, {
      sizes: await storage.sizes("nematic/"),
      space: await storage.space(),
      isCurrent: (name) => storage.holds(name, library[name]),
      sizeOf,
    });
    const removed = [...removeFirst, ...removeLast];
    if (write.length + removed.length === 0) return { written: write, removed, leftOut };

    await board.reset();
    await checkRam(board, Math.max(0, ...write.map(sizeOf)), "upload a program instead, which carries its own modules");
    await storage.erase(...removeFirst);
    const progress = startProgress(sum(write.map(sizeOf)));
    for (const name of write) await storage.replace(name, library[name], progress);
    await storage.erase(...removeLast);
    return { written: write, removed, leftOut };
  });
  await board.resume();
  return changes;
}
