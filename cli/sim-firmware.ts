// `nematic sim --firmware`. It is loaded only when it is asked for.
import { buildProgram } from "../build/program";
import { warningsWithoutBoard } from "../build/stock/missing";
import { readImage } from "../emulator/image";
import { ProgramRun, type RunOptions } from "../emulator/program-run";
import { Bench } from "../sim/bench";
import type { Attachment } from "../sim/circuit";
import { checkOscillator } from "../sim/displays/create";
import { warn } from "./progress";

export async function prepareFirmwareRun(
  app: string,
  imagePath: string,
  stated: Attachment,
  options: RunOptions,
): Promise<ProgramRun> {
  if (stated.oscillatorKHz !== undefined) checkOscillator(stated.oscillatorKHz);
  const bench = new Bench(stated);
  const image = readImage(imagePath);
  const program = await buildProgram(app, "pretokenised");
  warningsWithoutBoard(program).forEach(warn);
  return new ProgramRun(image, program, bench, options);
}
