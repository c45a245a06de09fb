// docs/boards.md describes the files. Boards in the field hold them, so their names and order are fixed.
import { InputError } from "../input-error";
import type { EspruinoConsole } from "./espruino-console";
import { boardHolds, BoardStorage, chunksOf, STORAGE } from "./espruino-storage";
import { damagedInTransit, type Progress } from "./transfer";

const PROGRAM_PREFIX = ".nematic";
const PROGRAM = /^\.nematic\d{8}$/;
const BOOT_FILE = ".bootcde";
/** Runs the oldest program. A newer one may be incomplete, and takes over when the older is erased. */
const LOADER = `eval((s=>s.read(s.list("${PROGRAM_PREFIX}").sort()[0]))(${STORAGE}))`;
/** The other places in which Espruino keeps a program: "always run" code, and the image that save() makes. */
const OTHER_PROGRAMS = [".bootrst", ".varimg"];
const PART = "nematic/_part";
/** How long to listen to the program as it starts. */
const START_MS = 1500;

/** Stores a program so that it runs at power-on, and starts it. The old one stays until the new one is verified. */
export async function storeProgram(board: EspruinoConsole, code: string, progress: Progress): Promise<void> {
  const storage = new BoardStorage(board);
  const files = await storage.list();
  const programs = files.filter((name) => PROGRAM.test(name)).sort();
  const hasLoader = await storage.holds(BOOT_FILE, LOADER);
  const current = hasLoader ? programs.slice(0, 1) : [];
  await storage.erase(...programs.slice(current.length));
  await storage.checkRoom([code.length, ...(hasLoader ? [] : [LOADER.length])]);

  await board.reset();
  const number = Number(current[0]?.slice(PROGRAM_PREFIX.length) ?? 0) + 1;
  await storage.create(PROGRAM_PREFIX + String(number).padStart(8, "0"), code, progress);
  const outdated = [...current, ...OTHER_PROGRAMS.filter((name) => files.includes(name))];
  const steps = outdated.map((name) => `${STORAGE}.erase("${name}")`);
  if (!hasLoader) steps.unshift(`${STORAGE}.write("${BOOT_FILE}",${JSON.stringify(LOADER)})`);
  await storage.run(`[${steps.join()}]`);
  if (!(await storage.holds(BOOT_FILE, LOADER)))
    throw new InputError("the board's boot file came out damaged; upload again");
  await board.evaluate("load()");
}

/** Runs a program from RAM, and leaves Storage alone. */
export async function runInRam(board: EspruinoConsole, code: string, progress: Progress): Promise<void> {
  await board.reset();
  const { free, blocksize } = await board.evaluate<Record<string, number>>("process.memory()");
  // The text, and the functions that are made from it, at about three quarters of each block.
  const needed = Math.ceil((2 * code.length) / (0.7 * blocksize));
  if (needed > free)
    throw new InputError(`this needs about ${needed} blocks of RAM, and the board has ${free}; upload without --ram`);
  await board.evaluate('(global.$code="",0)');
  for (const { chunk } of chunksOf(code)) {
    await board.evaluate(`($code+=${JSON.stringify(chunk)},0)`);
    progress(chunk.length);
  }
  if (!(await boardHolds(board, "$code", code))) throw damagedInTransit();
  await board.evaluate(`setTimeout('eval([$code,delete global.$code][0]);E.emit("init");if(global.onInit)onInit()',0)`);
}

/** The error with which a program that has just been started stops, if it does. */
export async function awaitFailure({ terminal }: EspruinoConsole): Promise<string | undefined> {
  return (await terminal.expect(/Uncaught [^\r\n]*(?=[\r\n])/, START_MS))?.[0];
}

/** Puts modules into Storage, each whole or not at all. Returns the names of those that were not there already. */
export async function installModules(
  board: EspruinoConsole,
  modules: Record<string, string>,
  startProgress: (total: number) => Progress,
): Promise<string[]> {
  const storage = new BoardStorage(board);
  await storage.erase(PART);
  const files = await storage.list();
  const names: string[] = [];
  for (const name of Object.keys(modules)) if (!(await storage.holds(name, modules[name]))) names.push(name);
  if (names.length === 0) return names;
  const sizeOf = (name: string): number => modules[name].length;
  await storage.checkRoom([
    ...names.filter((name) => !files.includes(name)).map(sizeOf),
    Math.max(...names.map(sizeOf)),
  ]);

  await board.reset();
  const progress = startProgress(names.reduce((sum, name) => sum + sizeOf(name), 0));
  for (const name of names) {
    await storage.create(PART, modules[name], progress);
    // Making room may move files, so that is done before the source is looked up.
    const makeRoom = `${STORAGE}.erase("${name}"),${STORAGE}.getFree()<${sizeOf(name) + 64}&&${STORAGE}.compact()`;
    await storage.run(
      `[${makeRoom},${STORAGE}.write("${name}",${STORAGE}.read("${PART}")),${STORAGE}.erase("${PART}")]`,
    );
    if (!(await storage.holds(name, modules[name])))
      throw new InputError(`${name} came out damaged in the board's flash; install again`);
  }
  await board.evaluate("load()");
  return names;
}
