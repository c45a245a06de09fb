import { InputError } from "../common/input-error";
import { MODULES, usualRom } from "./index";
import type { Part } from "./part";

/** Takes a short name or a full number, in any case, with or without dashes. */
export function decodePart(text: string): Part {
  const number = text.toUpperCase().replace(/[\s_\p{Dash}]/gu, "");
  const module = MODULES.find(({ name }) => number.startsWith(name));
  if (!module) {
    const names = MODULES.map(({ name }) => name).join(", ");
    throw new InputError(`there is no module ${JSON.stringify(text)}; the modules are ${names}`);
  }
  try {
    const details = module.decode(number.slice(module.name.length));
    return {
      module: module.name,
      ...details,
      rom: details.rom ?? usualRom(module),
      isRomInNumber: details.rom !== undefined,
    };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in ${number}, ${error.message}`) : error;
  }
}
