import { translate, type Translation } from "./translate";

/** `count` is how many instructions have run, this one included. */
export interface ThumbMemory {
  load1(address: number): number;
  load4(address: number): number;
  store1(address: number, value: number, count: number): void;
  store4(address: number, value: number, count: number): void;
}

/** Returns r0, and the number of instructions that ran. */
export type ThumbFunction = (sp: number, r0: number, r1: number, r2: number, r3: number) => [number, number];

const RETURN = -1;

/** Follows every branch from the entry, so that data beside the code is never taken for instructions. */
function discover(code: Uint8Array, entry: number, unsupported: (what: string) => never): Map<number, Translation> {
  const wordAt = (at: number): number => code[at] | (code[at + 1] << 8);
  const found = new Map<number, Translation>();
  for (const pending = [entry]; pending.length > 0;) {
    const at = pending.pop()!;
    if (found.has(at)) continue;
    if (at < 0 || at + 2 > code.length) unsupported("Machine code that runs past its own memory");
    const word = wordAt(at);
    const instruction = translate(word, wordAt(at + 2), at) ?? unsupported(`Thumb instruction 0x${word.toString(16)}`);
    found.set(at, instruction);
    if (instruction.continues) pending.push(at + instruction.size);
    if (instruction.target !== undefined) pending.push(instruction.target);
  }
  return found;
}

/**
 * Compiles a Thumb routine to a JavaScript function. An interpreter cannot keep a display that is redrawn without
 * pause at ten times real time.
 */
export function compileThumb(
  code: Uint8Array,
  entry: number,
  memory: ThumbMemory,
  unsupported: (what: string) => never,
): ThumbFunction {
  const instructions = [...discover(code, entry, unsupported)].sort(([a], [b]) => a - b);
  const returnPoints = instructions.filter(([, { size }]) => size === 4).map(([at]) => at + 4);
  const targets = new Set([entry, ...returnPoints, ...instructions.map(([, { target }]) => target)]);
  const body = instructions.map(([at, { code }]) => `${targets.has(at) ? `case ${at}:` : ""}count++;${code}`);
  const source = `return (sp, r0, r1, r2, r3) => {
    let r4 = 0, r5 = 0, r6 = 0, r7 = 0, lr = ${RETURN}, pc = ${entry};
    let result = 0, c = false, v = false, a = 0, b = 0, wide = 0, count = 0;
    for (;;) switch (pc) {
      ${body.join("\n")}
      case ${RETURN}: return [r0, count];
      default: unsupported("A jump to a computed address");
    }
  };`;
  const { load1, load4, store1, store4 } = memory;
  return new Function("load1", "load4", "store1", "store4", "unsupported", source)(
    load1,
    load4,
    store1,
    store4,
    unsupported,
  );
}
