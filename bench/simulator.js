import { character, graphic } from "../test/support/board.js";

const HOUR = 3600;
const LOOPS = {
  "show, every cell": [
    character,
    `lcd.show(n++ % 2 ? ["0123456789abcdef", "ABCDEFGHIJKLMNOP"] : ["ghijklmnopqrstuv", "qrstuvwxyz012345"])`,
  ],
  "clear, draw and flip": [graphic, "g.clear().drawString(n++, 0, 0).flip()"],
  "flip, whole frame": [graphic, "new Uint8Array(g.buffer).fill(n++ % 2 ? 0x55 : 0xaa); g.flip()"],
};

function heapMb() {
  globalThis.gc();
  return (process.memoryUsage().heapUsed / 2 ** 20).toFixed(1);
}

/** Runs each program without pause for an hour of board time. */
export function benchmarkSimulator() {
  for (const [name, [connect, work]] of Object.entries(LOOPS)) {
    const sim = connect();
    sim.evaluate(`var n = 0; setInterval(() => { ${work} }, 0)`);
    sim.advance(10);
    const [heapBefore, start] = [heapMb(), performance.now()];
    sim.advance(HOUR);
    const speed = (1000 * HOUR) / (performance.now() - start);
    if (sim.violations.length + sim.errors.length > 0) throw new Error(`${name} did not run clean`);
    console.log(`${name}: ${speed.toFixed(0)}× real time, heap ${heapBefore} MB before and ${heapMb()} MB after`);
  }
}
