// docs/boards.md describes the files. Boards in the field hold them, so their names and the loader's text are fixed.
import { InputError } from "../input-error";
import { ANSWER_MS } from "./connect";
import { BANNER, type NodeMcuConsole } from "./nodemcu-console";
import { BoardFiles, checksumOf, PART, SCRATCH, sendText } from "./nodemcu-files";
import { damagedInTransit, type Progress, type Tell } from "./transfer";

const BOOT_FILE = "init.lua";
const PROGRAM = "nematic.app";
const NEXT_PROGRAM = "nematic.new";
const SKIP_FILE = "nematic.skip";
const POWER_ON = 1;
const REPORT = 'if not ok then print("Uncaught " .. tostring(why)) end';
const LOADER = `-- Runs the program that "nematic upload" stored.
if file.exists("${SKIP_FILE}") then
  file.remove("${SKIP_FILE}")
  if node.bootreason() ~= ${POWER_ON} then return end
end
local ok, why = pcall(dofile, file.exists("${PROGRAM}") and "${PROGRAM}" or "${NEXT_PROGRAM}")
${REPORT}
`;
/** A running timer is held in the registry. */
const STOP_TIMERS =
  'local r=debug.getregistry() for _,t in pairs(r) do if r["tmr.timer"] and getmetatable(t)==r["tmr.timer"] then t:unregister() end end';
/** The text, and the functions that are made from it. */
const HEAP_FOR_EACH_BYTE = 2;
/** The firmware restarts two seconds after an error in a callback. */
const START_MS = 2500;
/** From the loader; from a callback; and, where what was thrown is no string, the last words before the restart. */
const FAILURE = `Uncaught [^\\r\\n]*(?=[\\r\\n])|^.*(?=\\r?\\nstack traceback:)|${BANNER.source}`;

/**
 * Restarts the board without its program, which frees the heap and ends a round of errors and restarts. Another's
 * init.lua cannot be skipped, so its timers are stopped. If the work fails, the stored program starts again.
 */
async function whileStopped<Result>(
  board: NodeMcuConsole,
  work: (files: BoardFiles) => Promise<Result>,
): Promise<Result> {
  await board.restart(`local f=io.open("${SKIP_FILE}","w") if f then f:close() end`);
  await board.run(`file.remove("${SKIP_FILE}") ${STOP_TIMERS}`);
  try {
    return await work(await BoardFiles.open(board));
  } catch (error) {
    // The first failure is the one to tell, and the board may be gone.
    await board.restart().catch(() => {});
    throw error;
  }
}

async function installLoader(files: BoardFiles, tell: Tell): Promise<void> {
  await files.receive(LOADER, () => {});
  let number = 1;
  while (await files.exists(`init.old${number}.lua`)) number++;
  const copy = `init.old${number}.lua`;
  await files.replace(BOOT_FILE, PART, copy);
  if (await files.exists(copy)) tell(`The board's ${BOOT_FILE} is kept as ${copy}.`);
  await files.checkHolds(BOOT_FILE, LOADER);
}

/** Stores a program so that it runs at power-on, and starts it. The old one stays until the new one is verified. */
export async function storeProgram(board: NodeMcuConsole, code: string, progress: Progress, tell: Tell): Promise<void> {
  await whileStopped(board, async (files) => {
    // An upload that lost power may have left the board's only program under the other name.
    await files.change(
      `local a,b="${NEXT_PROGRAM}","${PROGRAM}" if file.exists(b) then file.remove(a) else file.rename(a,b) end`,
    );
    const hasLoader = await files.holds(BOOT_FILE, LOADER);
    await files.checkRoom([Buffer.byteLength(code), ...(hasLoader ? [] : [LOADER.length])]);

    await files.receive(code, progress);
    await files.replace(NEXT_PROGRAM, PART);
    await files.replace(PROGRAM, NEXT_PROGRAM);
    await files.checkHolds(PROGRAM, code);
    if (!hasLoader) await installLoader(files, tell);
  });
  await board.restart();
}

/** Runs a program from RAM, and leaves the stored one alone. */
export async function runInRam(board: NodeMcuConsole, code: string, progress: Progress): Promise<void> {
  await whileStopped(board, async () => {
    const free = Number(await board.run("collectgarbage() return node.heap()"));
    const needed = HEAP_FOR_EACH_BYTE * Buffer.byteLength(code);
    if (needed > free)
      throw new InputError(`this needs about ${needed} bytes of RAM, and the board has ${free}; upload without --ram`);
    await sendText(board, code, (literal) => `table.insert(${SCRATCH},${literal})`, progress);
    const checksum = await board.run(`local i=0 return ${SCRATCH}.sum(function() i=i+1 return ${SCRATCH}[i] end)`);
    if (checksum !== checksumOf(code)) throw damagedInTransit();
  });
  // Each piece is let go as it is compiled.
  const compile = `load(function() return table.remove(p,1) end,"=${PROGRAM}")`;
  board.terminal.write(
    `do local p=${SCRATCH} ${SCRATCH}=nil local ok,why=${compile} if ok then ok,why=pcall(ok) end ${REPORT} end\n`,
  );
  // Its echo has the words of a failure.
  await board.terminal.expect(/\n/, ANSWER_MS);
}

/** The error with which a program that has just been started stops, if it does. */
export async function awaitFailure({ terminal }: NodeMcuConsole): Promise<string | undefined> {
  // The prompt comes once the program's first run is over, which may take a while.
  const first = await terminal.expect(new RegExp(`${FAILURE}|(^> )`, "m"), ANSWER_MS);
  const match = first?.[1] === undefined ? first : await terminal.expect(new RegExp(FAILURE, "m"), START_MS);
  if (match === undefined) return undefined;
  const toText = (bytes: string): string => Buffer.from(bytes, "latin1").toString().replace(/^> /, "").trim();
  if (!BANNER.test(match[0])) return toText(match[0]);
  const [firstWords] = toText(match.input.slice(0, match.index)).split(/\r?\n/);
  return `the board restarted${firstWords === "" ? "" : ` after: ${firstWords}`}`;
}

/** Turns the built program's line numbers into those of the source. */
export function locateFailure(
  failure: string,
  locate: (line: number) => { file: string; line: number } | undefined,
): string {
  return failure.replace(new RegExp(`${PROGRAM}:(\\d+)`, "g"), (all, line) => {
    const place = locate(Number(line));
    return place === undefined ? all : `${place.file}:${place.line}`;
  });
}

/** Stores modules, each whole or not at all. Returns the names of those that were not there already. */
export async function installModules(
  board: NodeMcuConsole,
  modules: Record<string, string>,
  startProgress: (total: number) => Progress,
  tell: Tell,
): Promise<string[]> {
  const written = await whileStopped(board, async (files) => {
    const outdated: { name: string; text: string; size: number; isNew: boolean }[] = [];
    for (const [module, text] of Object.entries(modules)) {
      const stem = module.replaceAll(".", "/");
      const name = `${stem}.lua`;
      if (await files.holds(name, text)) continue;
      outdated.push({ name, text, size: Buffer.byteLength(text), isNew: !(await files.exists(name)) });
      if (await files.exists(`${stem}.lc`)) tell(`${stem}.lc hides the new ${name}; remove it, or compile again.`);
    }
    if (outdated.length === 0) return [];
    const sizes = outdated.map(({ size }) => size);
    const replaced = outdated.filter(({ isNew }) => !isNew).map(({ size }) => size);
    await files.checkRoom([
      ...outdated.filter(({ isNew }) => isNew).map(({ size }) => size),
      ...(replaced.length === 0 ? [] : [Math.max(...replaced)]),
    ]);

    const progress = startProgress(sizes.reduce((sum, size) => sum + size));
    for (const { name, text } of outdated) {
      await files.receive(text, progress);
      await files.replace(name, PART);
      await files.checkHolds(name, text);
    }
    return outdated.map(({ name }) => name);
  });
  await board.restart();
  return written;
}
