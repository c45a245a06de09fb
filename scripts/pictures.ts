// Draws the pictures in the README and the manual.
import { decodePart } from "../catalogue/decode-part";
import { writeOutput } from "../cli/output-file";
import { simulate, type Simulation } from "../sim/node";
import { encodePng } from "../sim/views/png";

const PARTS = ["KSECB1602-YYD-R03", "LT-1602F-403", "LCM1602B-49", "BC1602E-GPHEW", "KSEGB12864-FWD-08"];
const HOUR = 3600;

function save(name: string, sim: Simulation, part: string): void {
  const problems = [...sim.errors, ...sim.violations.map(({ message }) => message)];
  if (problems.length > 0) throw new Error(`${name}: ${problems[0]}`);
  writeOutput(`docs/images/${name}.png`, encodePng(sim.screens, part));
}

for (const part of PARTS) {
  const { module } = decodePart(part);
  const sim = await simulate(`examples/modules/${module}.ts`);
  sim.advance(1);
  save(module, sim, part);
}

const thermostat = await simulate("examples/thermostat.ts", { module: "LCM1602B" });
thermostat.setTemperature(18.5);
thermostat.advance(3);
save("thermostat", thermostat, "LCM1602B-49");
thermostat.press("B6");
thermostat.press("B6");
thermostat.turn("B4", "B5", 3);
save("thermostat-menu", thermostat, "LCM1602B-49");

// A made-up day, with two hours in which the sensor is unplugged.
const weather = await simulate("examples/weather.ts");
weather.drive("A0", 0.86);
for (let hour = 0; hour < 24; hour += 1 / 3) {
  weather.setTemperature(hour > 15 && hour < 17 ? undefined : 13 + 6 * Math.sin((hour - 3) / 3.8), "B15");
  weather.advance(HOUR / 3);
}
save("weather", weather, "KSEGB12864-FWD-08");
