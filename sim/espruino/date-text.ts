// The forms in which Espruino reads and writes dates.

/** The year, month, day, hours, minutes, seconds and milliseconds. */
export type Fields = number[];

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const DAYS = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
const MONTH = `(?<name>${MONTHS.join("|")})[a-z]*`;
/** A zone counts only after the seconds. */
const TIME = String.raw`(?<hours>\d+)(:(?<minutes>\d+)(:(?<seconds>[\d.]+) *(?<zone>(GMT|Z)? *([+-][\d:]+)?))?)?`;
const FORMS = [
  String.raw`(?<year>\d+)-(?<month>\d+)-(?<day>\d+)(T${TIME})?`,
  String.raw`${MONTH} +(?<day>\d+), *(?<year>\d+)( +${TIME})?`,
  String.raw`(${DAYS.join("|")}), *(?<day>\d+) +${MONTH} +(?<year>\d+)( +${TIME})?`,
].map((form) => new RegExp(`^ *${form}`));

const pad = (value: number, width = 2): string => String(value).padStart(width, "0");
const timeOf = (fields: Fields): string =>
  fields
    .slice(3, 6)
    .map((value) => pad(value))
    .join(":");

function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes));
}

/** What cannot be read is the start of 1970, in local time. */
export function parseDate(text: string): { fields: Fields; offset?: number } {
  const found = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!found) return { fields: [1970, 0, 1] };
  const { year, month, name, day, hours = 0, minutes = 0, seconds = 0, zone } = found;
  const fields = [year, name ? MONTHS.indexOf(name) : Number(month) - 1, day, hours, minutes, 0].map(Number);
  return { fields: [...fields, Math.floor(1000 * Number(seconds))], offset: zone ? offsetOf(zone) : undefined };
}

export function offsetText(minutes: number): string {
  return (minutes < 0 ? "-" : "+") + pad(Math.floor(Math.abs(minutes) / 60)) + pad(Math.abs(minutes) % 60);
}

export function isoText(fields: Fields): string {
  return `${fields[0]}-${pad(fields[1] + 1)}-${pad(fields[2])}T${timeOf(fields)}.${pad(fields[6], 3)}`;
}

export function localText(fields: Fields, weekday: number): string {
  return `${DAYS[weekday]} ${MONTHS[fields[1]]} ${fields[2]} ${fields[0]} ${timeOf(fields)} GMT`;
}

export function utcText(fields: Fields, weekday: number): string {
  return `${DAYS[weekday]}, ${fields[2]} ${MONTHS[fields[1]]} ${fields[0]} ${timeOf(fields)} GMT`;
}
