import { toInteger } from "./arguments";
import { defineMethods } from "./define-methods";
import type { Processor } from "./processor";

const POWER_ON_SEED = 0x1602_4478;
const NOISE_SEED = 0x1286_4108;

/** Marsaglia's multiply-with-carry generator, as Espruino seeds it. It gives 31 bits at a time. */
function generator(seed: number): () => number {
  let [high, low] = [seed >>> 16, seed & 0xffff].map((half) => half * 0x10001);
  const step = (state: number, multiplier: number): number => (multiplier * (state & 0xffff) + (state >>> 16)) >>> 0;
  return () => {
    [high, low] = [step(high, 36969), step(low, 18000)];
    return ((high << 16) + low) & 0x7fffffff;
  };
}

/** Random numbers that are the same in every run. After E.srand they are those that a board gives. */
export function installRandom({ global }: Processor, E: object): void {
  let next = generator(POWER_ON_SEED);
  const noise = generator(NOISE_SEED);
  const wholeWord = (source: () => number): number => source() ^ (source() << 1);
  defineMethods(global.Math, {
    random: () => next() / 2 ** 31,
    randInt: (range: unknown) => (toInteger(range) > 0 ? next() % toInteger(range) : wholeWord(next)),
  });
  Object.assign(E, {
    srand: (seed: unknown) => void (next = generator(toInteger(seed))),
    hwRand: () => wholeWord(noise),
  });
}
