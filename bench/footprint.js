import { buildProgram } from "../build/program";

const KB = 1024;
const CEILINGS = { "hello.ts": 20, "hello-graphic.ts": 16 };
const FORMS = { build: "espruino", upload: "pretokenised" };

export async function benchmarkFootprint() {
  console.log("In flash.");
  for (const [example, most] of Object.entries(CEILINGS)) {
    for (const [command, form] of Object.entries(FORMS)) {
      const size = (await buildProgram(`examples/${example}`, form)).code.length / KB;
      const name = `${command} ${example}`.padEnd(23);
      console.log(`${name} ${size.toFixed(1).padStart(7)} KB  ${size <= most ? "meets" : "MISSES"} ${most} KB`);
      if (size > most) process.exitCode = 1;
    }
  }
}
