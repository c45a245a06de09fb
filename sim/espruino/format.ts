import { decodeUtf8 } from "../../common/bytes";
import { isPin } from "./arguments";

const DEEPEST = 4;

function isError(value: object): value is Error {
  return Object.prototype.toString.call(value) === "[object Error]";
}

/** A value much as Espruino's console shows it. */
export function formatValue(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(decodeUtf8(value));
  if (typeof value === "function") return "function () { ... }";
  if (typeof value !== "object" || value === null) return String(value);
  if (isError(value)) return decodeUtf8(`${value.name}: ${value.message}`);
  if (isPin(value) || "toJSON" in value) return String(value);
  if (depth === DEEPEST) return "...";
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return `[ ${Array.from(value as unknown[], (item) => formatValue(item, depth + 1)).join(", ")} ]`;
  }
  return `{ ${Object.entries(value)
    .map(([key, item]) => `"${key}": ${formatValue(item, depth + 1)}`)
    .join(", ")} }`;
}

/** As `print` shows it. */
export function formatText(value: unknown): string {
  return typeof value === "string" ? decodeUtf8(value) : formatValue(value);
}
