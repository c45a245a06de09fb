/** Fills RAM as a power-on does: with no pattern, but the same on every run. */
export function fillWithNoise(ram: Uint8Array, seed: number): void {
  let state = seed + 1;
  for (let index = 0; index < ram.length; index++) {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    ram[index] = state >>> 20;
  }
}
