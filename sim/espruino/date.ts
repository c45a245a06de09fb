import { isNumeric, toInteger, typeOf } from "./arguments";
import { isoText, localText, offsetText, parseDate, utcText, type Fields } from "./date-text";
import { defineMethods } from "./define-methods";
import type { Processor } from "./processor";
import { TimeZone } from "./time-zone";

interface BoardDate {
  ms: number;
}

const FIELD_NAMES = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"];
const HOURS = FIELD_NAMES.indexOf("Hours");
const DST_ARGUMENTS = 12;
/** The host's calendar ends here, and Espruino's somewhat later. */
const FURTHEST_MS = 8.64e15;

// The host's Date serves only as a calendar, in UTC.
function fieldsOf(ms: number): Fields {
  const date = new Date(Math.floor(ms));
  return FIELD_NAMES.map((name) => date[`getUTC${name}` as "getUTCDate"]());
}

function msOf([year, month, day = 0, hours = 0, minutes = 0, seconds = 0, ms = 0]: Fields): number {
  return new Date(0).setUTCFullYear(year, month, day) + ((hours * 60 + minutes) * 60 + seconds) * 1000 + ms;
}

const weekdayOf = (ms: number): number => new Date(Math.floor(ms)).getUTCDay();

/** Installs Espruino's Date, and the members of `E` that set its time zone. `now` gives milliseconds. */
export function installDate(processor: Processor, E: object, now: () => number): void {
  const zone = new TimeZone();

  function parse(text: unknown): number {
    if (typeof text !== "string") return 0;
    const { fields, offset } = parseDate(text);
    return zone.toUtc(msOf(fields), offset);
  }

  function timeFrom(values: unknown[]): number {
    const [value] = values;
    if (values.length === 0) return now();
    if (values.length > 1) return zone.toUtc(msOf(values.map(toInteger)));
    if (typeof value === "string") return parse(value);
    if (isNumeric(value)) return Number(value);
    return processor.fail(`Variables of type ${typeOf(value)} are not supported in date constructor`, "TypeError");
  }

  function setTime(date: BoardDate, ms: number): number {
    return Math.abs(ms) > FURTHEST_MS ? processor.fail("Date out of bounds") : (date.ms = ms);
  }

  // It makes a date with or without `new`.
  function Date(...values: unknown[]): BoardDate {
    const date = Object.create((new.target ?? Date).prototype);
    setTime(date, timeFrom(values));
    return date;
  }

  const readers: Record<string, (ms: number) => unknown> = {
    getTime: (ms) => ms,
    valueOf: (ms: number) => ms,
    getDay: (ms) => weekdayOf(zone.toLocal(ms)),
    getTimezoneOffset: (ms) => 0 - zone.offsetAt(ms),
    getIsDST: (ms) => Number(zone.isSummer(ms)),
    toString: (ms: number) =>
      localText(fieldsOf(zone.toLocal(ms)), weekdayOf(zone.toLocal(ms))) + offsetText(zone.offsetAt(ms)),
    toUTCString: (ms) => utcText(fieldsOf(ms), weekdayOf(ms)),
    toISOString: (ms) => `${isoText(fieldsOf(ms))}Z`,
    toJSON: (ms) => readers.toISOString(ms),
    toLocalISOString: (ms) => isoText(fieldsOf(zone.toLocal(ms))) + offsetText(zone.offsetAt(ms)),
  };
  FIELD_NAMES.forEach((name, index) => {
    readers[`get${name}`] = (ms) => fieldsOf(zone.toLocal(ms))[index];
    defineMethods<BoardDate>(Date.prototype, {
      // Further arguments set the smaller parts of the day, or of the time.
      [`set${name}`](first: unknown, ...others: unknown[]) {
        const fields = fieldsOf(zone.toLocal(this.ms));
        fields[index] = toInteger(first);
        for (let next = index + 1; next !== HOURS && next < fields.length; next++) {
          const value = others.shift();
          if (isNumeric(value)) fields[next] = toInteger(value);
        }
        // The firmware picks the new offset by a time from which it has already taken the old one.
        const local = msOf(fields);
        return setTime(this, zone.toUtc(local, zone.offsetAt(zone.toUtc(local, zone.offsetAt(this.ms)), true)));
      },
    });
  });
  for (const [name, read] of Object.entries(readers)) {
    defineMethods<BoardDate>(Date.prototype, {
      [name]() {
        return read(this.ms);
      },
    });
  }
  defineMethods<BoardDate>(Date.prototype, {
    setTime(ms: unknown) {
      return setTime(this, Number(ms));
    },
  });
  defineMethods(Date, { now, parse });
  defineMethods(processor.global, { Date });
  Object.assign(E, {
    setTimeZone: (hours: number) => zone.setFixed(toInteger(60 * hours)),
    setDST: (...numbers: unknown[]) =>
      numbers.length === DST_ARGUMENTS ? zone.setRules(numbers.map(toInteger)) : processor.fail("Unexpected arguments"),
  });
}
