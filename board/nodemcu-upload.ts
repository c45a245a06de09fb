// docs/boards.md describes the files. Boards in the field hold them, so their names and the loader's text are fixed.
import type { Library } from "../build/library";
import { decodeUtf8Lossily } from "../common/bytes";
import { InputError } from "../common/input-error";
import { ANSWER_MS } from "./connect";
import { planInstall, type Changes } from "./install-plan";
import { BANNER, STOP_TIMERS, type NodeMcuConsole } from "./nodemcu-console";
import { BoardFiles, checksumOf, PART, SCRATCH, sendText } from "./nodemcu-files";
import { STAMP } from "./sent-programs";
import { announceGivingUp, fits } from "./space";
import { watchStart, WINDOW, WINDOW_MS, type Start } from "./start";
import { damagedInTransit, sum, type Reporter, type Tell } from "./transfer";

export const BOOT_FILE = "init.lua";
export const PROGRAM = "nematic.app";
const NEXT_PROGRAM = "nematic.new";
const SKIP_FILE = "nematic.skip";
const POWER_ON = 1;
/** As the second value of node.bootreason(). */
const DEEP_SLEEP = 12;
const REPORT = 'if not ok then print("Uncaught " .. tostring(why)) end';
const LOADER = `-- Runs the program that "nematic upload" stored.
if file.exists("${SKIP_FILE}") then
  file.remove("${SKIP_FILE}")
  if node.bootreason() ~= ${POWER_ON} then return end
end
local ok, why = pcall(dofile, file.exists("${PROGRAM}") and "${PROGRAM}" or "${NEXT_PROGRAM}")
${REPORT}
`;
/** The text, and the functions that are made from it. */
const HEAP_FOR_EACH_BYTE = 2;
/** The firmware restarts two seconds after an error in a callback. */
const START_MS = 2500;
/** From the loader; from a callback; and, where what was thrown is no string, the last words before the restart. */
const FAILURE = `Uncaught [^\\r\\n]*(?=[\\r\\n])|^.*(?=\\r?\\nstack traceback:)|${BANNER.source}`;

/**
 * The program as it is stored, with its lines where they were. It waits for the start window, except after deep sleep. The
 * wait is here and not in init.lua, since SPIFFS cannot replace that file without a moment in which there is none.
 */
function withWindow(code: string): string {
  return `local _nematicMain = function(...) ${code}
end
local function start()
  ${WINDOW} = nil
  local ok, why = pcall(_nematicMain)
  _nematicMain = nil
  ${REPORT}
end
if not tmr or select(2, node.bootreason()) == ${DEEP_SLEEP} then return start() end
${WINDOW} = tmr.create()
${WINDOW}:alarm(${WINDOW_MS}, tmr.ALARM_SINGLE, start)
`;
}

/**
 * Restarts the board without its program, which frees the heap and ends a round of errors and restarts. Another's
 * init.lua cannot be skipped, so its timers are stopped. If the work fails, the stored program starts again.
 */
async function whileStopped<Result>(
  board: NodeMcuConsole,
  work: (files: BoardFiles) => Promise<Result>,
): Promise<Result> {
  // One that was caught has only just been reset, and another reset could start the code that locked it.
  if (!board.wasCaught) await board.restart(`local f=io.open("${SKIP_FILE}","w") if f then f:close() end`);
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

/**
 * Stores a program so that it runs at power-on, and starts it. The old one stays until the new one is verified, if there
 * is room for both.
 */
export async function storeProgram(
  board: NodeMcuConsole,
  code: string,
  { startProgress, tell }: Reporter,
): Promise<void> {
  const text = withWindow(code);
  const size = Buffer.byteLength(text);
  await whileStopped(board, async (files) => {
    // An upload that lost power may have left the board's only program under the other name.
    await files.change(
      `local a,b="${NEXT_PROGRAM}","${PROGRAM}" if file.exists(b) then file.remove(a) else file.rename(a,b) end`,
    );
    const hasLoader = await files.holds(BOOT_FILE, LOADER);
    const added = hasLoader ? [size] : [size, LOADER.length];
    const space = await files.space();
    if (!fits(space, added)) {
      const oldSize = (await files.sizes(PROGRAM)).get(PROGRAM);
      announceGivingUp(space, added, oldSize === undefined ? [] : [oldSize], tell);
      await files.remove(PROGRAM);
    }

    await files.receive(text, startProgress(size));
    await files.replace(NEXT_PROGRAM, PART);
    await files.replace(PROGRAM, NEXT_PROGRAM);
    await files.checkHolds(PROGRAM, text);
    if (!hasLoader) await installLoader(files, tell);
  });
  await board.restart();
}

/** Runs a program from RAM, and leaves the stored one alone. */
export async function runInRam(board: NodeMcuConsole, code: string, { startProgress }: Reporter): Promise<void> {
  await whileStopped(board, async () => {
    const free = Number(await board.run("collectgarbage() return node.heap()"));
    const needed = HEAP_FOR_EACH_BYTE * Buffer.byteLength(code);
    if (needed > free)
      throw new InputError(`this needs about ${needed} bytes of RAM, and the board has ${free}; upload without --ram`);
    const progress = startProgress(Buffer.byteLength(code));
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

/** Follows a program that has just been started. */
export async function awaitStart(board: NodeMcuConsole): Promise<Start> {
  const askIfWaiting = (): string => board.askIfWaiting();
  const outcome = await watchStart(board.terminal, { failure: FAILURE, listenMs: START_MS, askIfWaiting });
  if (typeof outcome === "string") return { locksOut: outcome === "locked" };
  const toText = (bytes: string): string =>
    decodeUtf8Lossily(bytes)
      .replace(/^(> )+/, "")
      .trim();
  if (!BANNER.test(outcome[0])) return { failure: toText(outcome[0]) };
  const before = outcome.input.slice(0, outcome.index);
  // The watchdog ends a loop that never yields, and the same loop starts again.
  if (before.includes("task_wdt")) return { locksOut: true };
  // The questions and their answers are not the program's words.
  const firstWords = before
    .split("\n")
    .map(toText)
    .find((line) => line !== "" && line !== ">" && !line.includes("<<"));
  return { failure: `the board restarted${firstWords === undefined ? "" : ` after: ${firstWords}`}` };
}

export function readStamp(board: NodeMcuConsole): Promise<string> {
  return board.run(`return ${STAMP}`);
}

/** Stores modules, each whole or not at all. */
export async function installModules(
  board: NodeMcuConsole,
  library: Library,
  wanted: string[],
  { startProgress, tell }: Reporter,
): Promise<Changes> {
  const fileOf = (name: string, extension = "lua"): string => `${name.replace(".", "/")}.${extension}`;
  const sizeOf = (name: string): number => Buffer.byteLength(library[name]);
  const changes = await whileStopped(board, async (files) => {
    const fileSizes = await files.sizes("nematic/");
    const sizes = new Map<string, number>();
    for (const [file, size] of fileSizes) {
      if (file.endsWith(".lua")) sizes.set(file.slice(0, -".lua".length).replace("/", "."), size);
    }
    const { write, removeFirst, removeLast, leftOut } = await planInstall(library, wanted, {
      sizes,
      space: await files.space(),
      isCurrent: (name) => files.holds(fileOf(name), library[name]),
      sizeOf,
    });

    await files.remove(...removeFirst.map((name) => fileOf(name)));
    const progress = startProgress(sum(write.map(sizeOf)));
    for (const name of write) {
      const [file, compiled] = [fileOf(name), fileOf(name, "lc")];
      if (fileSizes.has(compiled)) tell(`${compiled} hides the new ${file}; remove it, or compile again.`);
      if (!fits(await files.space(), [sizeOf(name)])) await files.remove(file);
      await files.receive(library[name], progress);
      await files.replace(file, PART);
      await files.checkHolds(file, library[name]);
    }
    await files.remove(...removeLast.map((name) => fileOf(name)));
    return { written: write, removed: [...removeFirst, ...removeLast], leftOut };
  });
  await board.restart();
  return changes;
}
