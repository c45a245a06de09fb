import { moduleOf, usualRom } from "../catalogue";
import { DATA } from "../common/line-names";
import type { Plan } from "./plan";
import { isGraphic } from "./version";

/** A whole program that shows "Hello" on this wiring. */
export function helloProgram({ part, pins }: Plan): string {
  const rom = part.rom === usualRom(moduleOf(part)) ? undefined : `ROM_${part.rom?.toUpperCase()}`;
  const { rs, rw, e, rst, backlight } = pins;
  const cs = isGraphic(part) ? `[${pins.cs1}, ${pins.cs2}]` : undefined;
  const data = `[${DATA.flatMap((line) => pins[line] ?? []).join(", ")}]`;
  const options = Object.entries({ module: part.module, rom, rs, rw, e, cs, rst, backlight, data })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${value}`);
  const call = `connect({ ${options.join(", ")} });`;
  return [
    `import { connect } from "nematic/${isGraphic(part) ? "graphic" : "char"}";`,
    `import { ${part.module}${rom ? `, ${rom}` : ""} } from "nematic/modules";`,
    "",
    ...(isGraphic(part)
      ? [`const g = ${call}`, 'g.drawString("Hello", 0, 0);', "g.flip();"]
      : [`const lcd = ${call}`, 'lcd.show(["Hello"]);']),
  ].join("\n");
}
