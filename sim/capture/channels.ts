import { LINE_NAMES, type LineName } from "../../common/line-names";
import { FLOATING, HIGH, lineNamed, LOW, type Level } from "../lines";
import { SetupError } from "../setup-error";

/** Where each line's level comes from: a channel, or a tie. */
export type Sources = Map<LineName, { channel: number } | { level: Level }>;

const TIES = new Map<string, Level>([
  ["gnd", LOW],
  ["vcc", HIGH],
  ["float", FLOATING],
]);
const OTHER_NAMES: Record<string, string[] | undefined> = {
  rs: ["di", "dc", "regsel"],
  rw: ["rnw"],
  e: ["en", "ena", "enable", "e1", "en1"],
  e2: ["en2", "enable2"],
  cs1: ["csa"],
  cs2: ["csb"],
  rst: ["res", "reset", "rstb", "rstn", "nrst"],
  backlight: ["bl"],
  sda: ["i2csda"],
  scl: ["i2cscl", "sck"],
};
const LOW_NIBBLE: LineName[] = ["d0", "d1", "d2", "d3"];
const ALWAYS_NEEDED: LineName[] = ["rs", "e", "d4", "d5", "d6", "d7"];
const GRAPHIC_ONLY: LineName[] = ["cs1", "cs2", "cs3", "rst"];
const MOST_LISTED = 40;

function isNameOf(line: LineName | "sda" | "scl", channel: string): boolean {
  const name = channel
    .toLowerCase()
    .replace(/[^a-z\d]/g, "")
    .replace(/^g?lcd/, "")
    .replace(/^(db|data?)(?=\d$)/, "d");
  return name === line || (OTHER_NAMES[line]?.includes(name) ?? false);
}

function refuse(cause: string, channels: string[]): never {
  const more = channels.length > MOST_LISTED ? ` and ${channels.length - MOST_LISTED} more` : "";
  const list = channels.slice(0, MOST_LISTED).join(", ") || "none";
  throw new SetupError(
    `${cause}. Its channels are ${list}${more}; name them with --pins rs=NAME,e=NAME,d4=NAME,... or --pins sda=NAME,scl=NAME`,
  );
}

function channelNamed(name: string, channels: string[]): number {
  const exact = channels.indexOf(name);
  return exact >= 0 ? exact : channels.findIndex((other) => other.toLowerCase() === name.toLowerCase());
}

export interface I2cChannels {
  sda: number;
  scl: number;
}

/** Undefined for a capture of the display's own lines, even if it holds an I2C bus too, unless `isStated`. */
export function matchI2c(channels: string[], pins: Record<string, string>, isStated: boolean): I2cChannels | undefined {
  const [sda, scl] = (["sda", "scl"] as const).map((line) =>
    line in pins ? channelNamed(pins[line], channels) : channels.findIndex((name) => isNameOf(line, name)),
  );
  const hasEnable = "e" in pins || channels.some((name) => isNameOf("e", name));
  if (!isStated && !("sda" in pins || "scl" in pins) && (hasEnable || sda < 0 || scl < 0)) return undefined;
  if (sda < 0 || scl < 0) refuse(`no channel was found for ${sda < 0 ? "sda" : "scl"}`, channels);
  return { sda, scl };
}

function statedSources(channels: string[], pins: Record<string, string>): Sources {
  const sources: Sources = new Map();
  for (const [line, name] of Object.entries(pins)) {
    const channel = channelNamed(name, channels);
    const level = TIES.get(name.toLowerCase());
    if (channel < 0 && level === undefined) refuse(`it has no channel "${name}"`, channels);
    sources.set(LINE_NAMES[lineNamed(line)], channel < 0 ? { level: level! } : { channel });
  }
  return sources;
}

/** Finds the lines that `pins` leaves out by their usual names. Without a `kind`, a CS1 means a graphic display. */
export function matchChannels(
  channels: string[],
  pins: Record<string, string>,
  kind?: "character" | "graphic",
): Sources {
  const sources = statedSources(channels, pins);
  const taken = [...sources.values()].map((source) => ("channel" in source ? source.channel : -1));
  const candidates = (line: LineName): number[] =>
    channels.flatMap((name, channel) => (isNameOf(line, name) && !taken.includes(channel) ? [channel] : []));
  const isThere = (line: LineName): boolean => sources.has(line) || candidates(line).length > 0;
  const isGraphic = kind ? kind === "graphic" : isThere("cs1");
  // An analyser's spare channels are often called D2 or D3.
  const isWide = isGraphic || LOW_NIBBLE.every(isThere);
  const unused: LineName[] = isGraphic ? ["e2"] : [...GRAPHIC_ONLY, ...(isWide ? [] : LOW_NIBBLE)];
  for (const line of LINE_NAMES.filter((line) => !sources.has(line) && !unused.includes(line))) {
    const found = candidates(line);
    if (found.length > 1) refuse(`${found.length} channels could be ${line}`, channels);
    if (found.length === 1) sources.set(line, { channel: found[0] });
  }
  const needed: LineName[] = isGraphic ? [...ALWAYS_NEEDED, ...LOW_NIBBLE, "cs1"] : ALWAYS_NEEDED;
  const missing = needed.filter((line) => !sources.has(line));
  if (missing.length > 0) refuse(`no channel was found for ${missing.join(", ")}`, channels);
  return sources;
}
