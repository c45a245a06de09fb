// A menu's values in a file, by their labels. Those of a nested menu follow its label and a slash.
import { keysOf, log, readSettings, writeSettings } from "@platform";
import type { Setting } from "./api";
import type { Level } from "./level";
import { accepts, isEditable, isFiniteNumber, setValue } from "./settings";

type Visitor = (key: string, setting: Setting<unknown>) => void;

function eachSetting(level: Level, prefix: string, visit: Visitor): void {
  for (const entry of level._entries) {
    if (entry._level !== undefined) eachSetting(entry._level, prefix + entry._label + "/", visit);
    else if (entry._setting !== undefined && isEditable(entry._setting)) visit(prefix + entry._label, entry._setting);
  }
}

/** A damaged file must not stop a device. */
function read(file: string): Record<string, unknown> {
  let values: unknown;
  try {
    values = readSettings(file) ?? {};
  } catch {
    // It is told of below.
  }
  // A copy, since a list would be written without its labels.
  const copy: Record<string, unknown> = {};
  if (typeof values !== "object") log(`nematic: ${file} is damaged; the menu starts with its own values`);
  else for (const key of keysOf(values!)) copy[key] = (values as typeof copy)[key];
  return copy;
}

/** Loads the values, and returns what saves those that have changed since. The file's other values stay in it. */
export function keepInFile(root: Level, file: string): () => void {
  const stored = read(file);
  const known: Record<string, unknown> = {};
  eachSetting(root, "", (key, setting) => {
    if (accepts(setting, stored[key])) setValue(setting, stored[key]);
    known[key] = setting.value;
  });
  let isUnsaved = false;
  return () => {
    eachSetting(root, "", (key, setting) => {
      const value = setting.value;
      if (value === known[key]) return;
      if (!isFiniteNumber(value) && typeof value !== "boolean" && typeof value !== "string") return;
      stored[key] = known[key] = value;
      isUnsaved = true;
    });
    try {
      if (isUnsaved) writeSettings(file, stored);
      isUnsaved = false;
    } catch (error) {
      log(`nematic: ${file} was not saved: ${String(error)}`);
    }
  };
}
