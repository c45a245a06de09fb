import type { Form } from "../build/library";
import type { LuaProgram } from "../build/lua/program";
import type { TargetFlag } from "./target-flag";

export type TargetProgram = Pick<LuaProgram, "code" | "files"> & Partial<Pick<LuaProgram, "locate">>;

/** Builds a program, and prints its warnings. A compiler is slow to load, so only the one that is needed is. */
export async function buildForTarget(app: string, flags: TargetFlag, form?: Form): Promise<TargetProgram> {
  if (flags.target === "espruino") {
    const { buildProgram } = await import("../build/program");
    const { code, files } = await buildProgram(app, form);
    return { code, files };
  }
  const { buildLuaProgram } = await import("../build/lua/program");
  const program = await buildLuaProgram(app);
  for (const warning of program.warnings) console.error(`warning: ${warning}`);
  return program;
}
