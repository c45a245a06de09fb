// A test on the host has the simulator's public types, and none of the board's globals.
import { createBoard, simulate, type Violation } from "nematic/sim";

const sim = await simulate("app.ts", { oscillatorKHz: 190, full: true });
sim.advance(2);
sim.faults.stick("rs", 1);
sim.faults.resetProcessor();
sim.screen.assertRows(createBoard({ cols: 20, rows: 4 }).screen.rows);
export const violations: Violation[] = sim.violations;

sim.drive("A0", 0.5);
sim.press("C13", { bounce: true });
sim.addI2cDevice(0x48, { read: () => [sim.level("B6") ?? 0] });

// @ts-expect-error no such level
sim.drive("C13", "high");
// @ts-expect-error no such line
sim.faults.open("clock");
// @ts-expect-error no such option
createBoard({ columns: 20 });
// @ts-expect-error internal
void sim.bench;
// @ts-expect-error internal
void sim.screen.display;
// @ts-expect-error only a board has it
void B0;
