// How a setting's value is checked, shown and stepped.
import { isList, keysOf } from "@platform";
import { check } from "../check";
import { warnOfUnknown } from "../check-names";
import { toText } from "../text/values";
import type { Setting } from "./api";

export function isSetting(item: unknown): item is Setting {
  if (typeof (item ?? 0) !== "object") return false;
  const { value, format, onchange, min, max } = item as Setting<unknown>;
  // In Lua, a value of null is not there.
  if ((value ?? format ?? onchange) !== undefined || typeof (min ?? max) === "number") return true;
  return keysOf(item as object).includes("value");
}

/** Neither a failed reading, nor anything else that cannot be stepped or written to a file. */
export function isFiniteNumber(value: unknown): value is number {
  return typeof value === "number" && value - value === 0;
}

/** Whether the menu can change it. */
export function isEditable(setting: Setting<unknown>): boolean {
  const kind = typeof setting.value;
  return kind === "number" || kind === "boolean" || (setting.choices ?? setting.min ?? setting.max) !== undefined;
}

export function checkSetting(label: string, setting: Setting<unknown>): void {
  warnOfUnknown(setting, "value min max step wrap choices format onchange");
  const { value, min, max, step, choices } = setting;
  if (choices !== undefined)
    check(isList(choices) && choices.includes(value), label, "a value among its choices", value);
  const isNumbers = typeof (min ?? 0) === "number" && typeof (max ?? 0) === "number";
  check(isNumbers && (min === undefined || min <= (max ?? min)), label, "numbers with min up to max", [min, max]);
  check(step === undefined || (typeof step === "number" && step > 0), label, "a step above 0", step);
}

/** Whether a saved value still suits a setting. */
export function accepts(setting: Setting<unknown>, value: unknown): boolean {
  if (setting.choices !== undefined) return setting.choices.includes(value);
  if (typeof setting.value === "boolean") return typeof value === "boolean";
  return isFiniteNumber(value) && value >= (setting.min ?? value) && value <= (setting.max ?? value);
}

export function valueText(setting: Setting<unknown>): string {
  const value = setting.value;
  if (setting.format !== undefined) return toText(setting.format(value));
  return typeof value === "boolean" ? (value ? "On" : "Off") : toText(value);
}

export function setValue(setting: Setting<unknown>, value: unknown): void {
  if (value === setting.value) return;
  setting.value = value;
  if (setting.onchange !== undefined) setting.onchange(value);
}

/** Tenths do not add up exactly, so a sum keeps only two digits more than the step has. */
function tidied(sum: number, step: number): number {
  let scale = 1;
  while (step * scale < 100) scale *= 10;
  return Math.floor(sum * scale + 0.5) / scale;
}

/** The value that lies this many steps on. */
export function stepped(setting: Setting<unknown>, steps: number): unknown {
  const choices = setting.choices;
  if (choices !== undefined) {
    const index = choices.indexOf(setting.value) + steps;
    const count = choices.length;
    return choices[
      setting.wrap === false ? Math.max(0, Math.min(index, count - 1)) : ((index % count) + count) % count
    ];
  }
  const step = setting.step ?? 1;
  const min = setting.min;
  const max = setting.max;
  if (!isFiniteNumber(setting.value)) return min ?? Math.min(0, max ?? 0);
  let value = setting.value + steps * step;
  if (value % 1 !== 0) value = tidied(value, step);
  if (value < (min ?? value)) return setting.wrap === true ? (max ?? min) : min;
  if (value > (max ?? value)) return setting.wrap === true ? (min ?? max) : max;
  return value;
}
