// The modules that can be simulated.
import { ANY_CHARACTER_MODULE, MODULES, WS0010 } from "../catalogue";
import type { ModuleSpec } from "../catalogue/module";
import { SetupError } from "./setup-error";

export const SPECS: ModuleSpec[] = [...MODULES, ANY_CHARACTER_MODULE, WS0010];

export function moduleNamed(name: string): ModuleSpec {
  const spec = SPECS.find((module) => module.name === name);
  if (spec) return spec;
  throw new SetupError(`there is no module "${name}"; the modules are ${SPECS.map(({ name }) => name).join(", ")}`);
}
