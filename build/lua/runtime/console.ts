// JavaScript's console on Lua's print. Compiled into the programs that use it.
declare function print(text: string): void;
declare function select(index: "#", ...values: unknown[]): number;
declare function select(index: number, ...values: unknown[]): unknown;
declare function getmetatable(value: unknown): { __tostring?: unknown } | undefined;
declare function type(value: unknown): string;

/** Also ends a table that holds itself. */
const MAX_DEPTH = 3;

function format(value: unknown, depth: number): string {
  if (value === undefined) return "undefined";
  // Lua would print 6 / 2 as 3.0.
  if (typeof value === "number" && value === Math.floor(value)) return `${Math.floor(value)}`;
  if (typeof value === "string" && depth > 0) return `"${value}"`;
  if (type(value) !== "table" || getmetatable(value)?.__tostring !== undefined) return `${value}`;
  if (depth === MAX_DEPTH) return "...";
  const parts: string[] = [];
  for (const item of value as unknown[]) parts.push(format(item, depth + 1));
  if (parts.length > 0) return `[ ${parts.join(", ")} ]`;
  const fields = value as Record<string, unknown>;
  for (const key in fields) parts.push(`${key}: ${format(fields[key], depth + 1)}`);
  return parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}";
}

function log(...values: unknown[]): void {
  const parts: string[] = [];
  for (let index = 1; index <= select("#", ...values); index++) {
    const value = select(index, ...values);
    parts.push(format(value, 0));
  }
  print(parts.join(" "));
}

export const console = { log, debug: log, info: log, warn: log, error: log };
