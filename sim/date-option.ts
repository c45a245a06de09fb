import { SetupError } from "./setup-error";

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

function parse(text: string): number {
  const [, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  // The engine would take 30 February for a day in March.
  return new Date(day).toJSON()?.startsWith(day) ? Date.parse(`${day}T${time}${zone}`) : NaN;
}

/** The `date` option as seconds since 1970. The host's time zone plays no part. */
export function secondsOf(date: Date | string): number {
  const ms = date instanceof Date ? date.getTime() : parse(String(date));
  if (ms >= 0) return ms / 1000;
  throw new SetupError(`the date must be from 1970 on, and written as 2025-06-30 or 2025-06-30T14:05:00Z, not ${date}`);
}
