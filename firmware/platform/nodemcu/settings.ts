// The default firmware has no JSON, so a file holds a Lua table.
import { fail } from "./values";

export function readSettings(name: string): unknown {
  const [file] = io.open(name, "r");
  if (file === undefined) return undefined;
  const [chunk] = load("return " + file.read("*a"), name, "t", {});
  file.close();
  return chunk === undefined ? false : (chunk() ?? false);
}

export function writeSettings(name: string, settings: Record<string, unknown>): void {
  let text = "{";
  for (const [key, value] of pairs(settings)) {
    text += string.format("[%q]=", key) + string.format(typeof value === "string" ? "%q," : "%s,", value);
  }
  const [file] = io.open(name, "w");
  if (file === undefined) return fail("cannot open " + name);
  file.write(text + "}");
  file.close();
}
