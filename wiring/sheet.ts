// Everything that `nematic wiring` prints.
import { moduleOf } from "../catalogue";
import type { Part } from "../catalogue/part";
import { feedOf } from "./backlight";
import { wiredLines, type Plan } from "./plan";
import { helloProgram } from "./program";
import { needsOwnSupply, pinTable } from "./table";
import { BOARD_VOLTS, isGraphic, pinoutOf, supplyVolts, volts } from "./version";

const WIDTH = 100;
const INDENT = 13;
const UNKNOWN = "not known from this number";

function entry(label: string, ...paragraphs: string[]): string {
  const line = new RegExp(`\\S.{0,${WIDTH - INDENT - 1}}(?= |$)|\\S+`, "g");
  // A figure stays with its unit.
  const lines = paragraphs.flatMap(
    (text) => text.replace(/(?<=\d) (?=(V|mA|k?Ω|W|°C)(?!\w))/g, "\0").match(line) ?? [],
  );
  return label.padEnd(INDENT) + lines.join(`\n${" ".repeat(INDENT)}`).replaceAll("\0", " ");
}

function identity({ rom, isRomInNumber, glass, backlight, temperature }: Part): string[] {
  const list = (...words: (string | undefined)[]): string => words.filter(Boolean).join(", ") || UNKNOWN;
  const polarity = glass?.isNegative === undefined ? undefined : glass.isNegative ? "negative" : "positive";
  return [
    ...(rom ? [entry("ROM", isRomInNumber ? rom : `${rom}, unless the full part number says otherwise`)] : []),
    entry("Glass", list(glass?.type, glass?.colour, polarity)),
    entry("Light", list(backlight?.type, backlight?.colour)),
    entry("Temperature", temperature ? `${temperature.min} to ${temperature.max} °C` : UNKNOWN),
  ];
}

function supply(plan: Plan): string[] {
  const { part, board } = plan;
  const { supply, supplyRemark } = moduleOf(part);
  const { min, max } = supply;
  const range = `${min.toFixed(1)}-${volts(max)}; use ${volts(supplyVolts(part))}.`;
  if (needsOwnSupply(plan))
    return [
      range,
      `On USB the board's ${board.fiveVoltPin} pin gives only ${board.voltsOnUsb} V. Use a separate 5 V supply, and ` +
        "join its ground to the board's.",
    ];
  if (supplyRemark) return [range, supplyRemark];
  return min > BOARD_VOLTS ? [range, "USB power can sag below that, so measure it at the module."] : [range];
}

function trimmer(part: Part): string {
  const usual = "Use a trimmer (10 kΩ is usual) between VDD and";
  if (isGraphic(part)) return `${usual} VEE.`;
  if (!part.isThreeVolt && !part.hasNegativeSupply) return `${usual} GND.`;
  const end = part.hasNegativeSupply ? "VEE" : "a negative supply, which this version lacks";
  const { contrastLimit } = moduleOf(part);
  const floor = contrastLimit ? ` Keep V0 above ${volts(supplyVolts(part) - contrastLimit)}.` : "";
  return `${usual} ${end}.${floor}`;
}

function contrast(part: Part): string[] {
  const { min, max } = part.temperature ?? { min: -Infinity, max: Infinity };
  const figures = moduleOf(part)
    .contrast.filter(({ celsius }) => celsius === undefined || (celsius >= min && celsius <= max))
    .map(({ celsius, typical, range }) => {
      const when = celsius === undefined ? "; the datasheet gives no temperature" : ` at ${celsius} °C`;
      const spread = range ? ` (${range[0].toFixed(1)}-${volts(range[1])})` : "";
      return `VDD - V0 = ${volts(typical)}${spread}, so V0 = ${volts(supplyVolts(part) - typical)}${when}`;
    });
  return figures.length > 0 ? [...figures, trimmer(part)] : ["There is no contrast pin, and nothing to adjust."];
}

function backlight(part: Part): string[] {
  const { advice, led } = feedOf(part);
  if (!led || pinoutOf(part).includes("a")) return [advice];
  return [advice, "Pin 15 is the negative supply on this version, so feed the module's A pad instead."];
}

function notes(plan: Plan): string[] {
  const { part, board } = plan;
  const notes = [board.naming, ...part.doubts, ...(moduleOf(part).doubts ?? [])];
  if (!isGraphic(part) && board.fiveVoltTolerant.length === 0 && !part.isThreeVolt)
    notes.push(
      "Until connect runs, the module's weak pull-ups draw RS and the data pins towards 5 V, which is above the " +
        "board's rating. A 74HCT245 buffer keeps that off the board.",
    );
  for (const [, pin] of wiredLines(plan)) if (pin in board.remarks) notes.push(`${pin} ${board.remarks[pin]}.`);
  return notes;
}

export function wiringSheet(plan: Plan, warnings: string[]): string {
  const { part, board } = plan;
  return [
    [`${part.module} on the ${board.name}`],
    identity(part),
    [pinTable(plan)],
    [entry("Supply", ...supply(plan)), entry("Contrast", ...contrast(part)), entry("Backlight", ...backlight(part))],
    notes(plan).map((note) => entry("Note", note)),
    [helloProgram(plan)],
    warnings.map((warning) => entry("Warning", warning)),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
