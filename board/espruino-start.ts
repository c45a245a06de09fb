// The code that starts a program on Espruino. Boards in the field hold the loaders, so a released one is never edited.
import { WINDOW, WINDOW_MS } from "./start";

export const PROGRAM_PREFIX = ".nematic";
/** The oldest program. A newer one may be incomplete, and takes over when the older is erased. */
const STORED_PROGRAM = `(s=>s.read(s.list("${PROGRAM_PREFIX}").sort()[0]))(require("Storage"))`;

/**
 * Statements that run a program after Espruino's own start is over, and then its init handlers and onInit. Those that
 * were there before have had their call. An event that is queued first keeps the order that they have at power-on: ahead
 * of the program's promises and timers, and even if it throws.
 */
export function lateStart(program: string): string {
  const callHandlers = '[].concat(E["#oninit"]||[],global.onInit||[]).forEach(f=>f.call?f():eval(f))';
  return (
    'E.removeAllListeners("init");delete global.onInit;' +
    `E.on("$init",()=>{E.removeAllListeners("$init");${callHandlers}});E.emit("$init");eval(${program})`
  );
}

/** For a board on which Ctrl-C stops a program. */
export const DIRECT_LOADER = `eval(${STORED_PROGRAM})`;
/** For an ESP32. Waking from deep sleep is not held up. A timer's code runs as global only if it is a string. */
export const WINDOW_LOADER =
  `global.${WINDOW}=setTimeout('delete global.${WINDOW};${lateStart(STORED_PROGRAM)}',` +
  `ESP32.getWakeupCause()?0:${WINDOW_MS})`;
