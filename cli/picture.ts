import type { Command } from "commander";
import type { Screen } from "../sim/screen";
import type { DisplayFlags } from "./display-flags";
import { writeOutput } from "./output-file";

export interface PictureFlags {
  png?: string;
}

export function addPictureFlag(command: Command): Command {
  return command.option("--png <file>", "draw the module as it looks; a full part number in --module sets its colours");
}

/** Does what --png asks for, if anything. */
export async function writePicture(screens: Screen[], { png, module }: PictureFlags & DisplayFlags): Promise<void> {
  if (png === undefined) return;
  const { encodePng } = await import("../sim/views/png");
  if (screens.length === 0) console.error(`${png} was not written: there is no display to draw`);
  else writeOutput(png, encodePng(screens, module));
}
