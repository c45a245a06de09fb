import { FLOATING } from "../../sim/lines";
import { formatDuration } from "../../sim/violations";
import type { Instruction } from "../messages";
import { byId, createSvg } from "./dom";

const LEFT = 40;
const USUAL_WIDTH = 600;
const NARROWEST_STEP = 54;
const ROW = 24;
const SWING = 13;
const AXIS = 18;
const svg = byId<SVGSVGElement>("waveform");

function add(tag: string, attributes: Record<string, string | number>, text = ""): void {
  svg.append(createSvg(tag, attributes, text));
}

/** Each step gets the same width and is marked with its length, since one byte may mix nanoseconds and milliseconds. */
export function drawWaveform(instruction: Instruction | undefined): void {
  svg.replaceChildren();
  svg.ariaLabel = instruction ? `The waveform of: ${instruction.text}` : "No waveform";
  if (!instruction) return;
  const { times, traces } = instruction.waveform;
  const step = Math.max((USUAL_WIDTH - LEFT) / times.length, NARROWEST_STEP);
  const [width, bottom] = [LEFT + step * times.length, traces.length * ROW];
  svg.setAttribute("viewBox", `0 0 ${width} ${bottom + AXIS}`);
  svg.style.minWidth = `${width * 0.8}px`;

  for (let index = 1; index < times.length; index++) {
    const x = LEFT + index * step;
    add("path", { class: "rule", d: `M${x} 0V${bottom + AXIS}` });
    if (index + 1 < times.length)
      add(
        "text",
        { class: "length", x: x + step / 2, y: bottom + SWING },
        formatDuration(times[index + 1] - times[index]),
      );
  }
  traces.forEach(({ label, levels }, row) => {
    const low = (row + 1) * ROW - (ROW - SWING) / 2;
    const heightOf = (level: number): number => low - SWING * (level === FLOATING ? 0.5 : level);
    const path = levels.map((level) => `V${heightOf(level)}h${step}`).join("");
    add("text", { x: 0, y: low - 2 }, label);
    add("path", { class: "trace", d: `M${LEFT} ${heightOf(levels[0])}${path}` });
    // Shading tells a line that stays high from one that stays low.
    add("path", { class: "shade", d: `M${LEFT} ${low}${path}V${low}Z` });
  });
}
