import type { Form } from "../build/library";
import type { Program } from "../build/program";
import { warningsWithoutBoard } from "../build/stock/missing";
import { warn } from "./progress";
import type { TargetFlag } from "./target-flag";

/** A compiler is slow to load, so only the one that is needed is. */
async function compile(app: string, { target }: TargetFlag, form?: Form): Promise<Program> {
  if (target === "espruino") return (await import("../build/program")).buildProgram(app, form);
  const { buildLuaProgram } = await import("../build/lua/program");
  return { ...(await buildLuaProgram(app)), leftToBoard: [] };
}

/** Builds a program, and prints its warnings. */
export async function buildForTarget(app: string, flags: TargetFlag): Promise<Program> {
  const program = await compile(app, flags);
  warningsWithoutBoard(program).forEach(warn);
  return program;
}

/** The same, but the board will be asked which modules it has. */
export async function buildForUpload(app: string, flags: TargetFlag): Promise<Program> {
  const program = await compile(app, flags, "pretokenised");
  program.warnings.forEach(warn);
  return program;
}
