import { LINE_NAMES } from "../../common/line-names";
import { labelOf } from "../../sim/lines";
import type { FaultName, ScreenState } from "../messages";
import { byId, setText, whenChanged } from "./dom";
import { print } from "./log";
import { send, set } from "./runner";

const choosers = [lineChooser("line", "d4"), lineChooser("other-line", "d5")];
const delay = byId<HTMLInputElement>("after-edges");
const oscillator = byId<HTMLInputElement>("oscillator");
const summary = byId("damage");
/** The lasting faults of each display. */
let damage: string[][] = [];
let display = 0;
let hasSeveral = false;

function lineChooser(id: string, usual: string): HTMLSelectElement {
  const select = byId<HTMLSelectElement>(id);
  select.append(...LINE_NAMES.map((name, line) => new Option(labelOf(line), name)));
  select.value = usual;
  return select;
}

function inject({ dataset, textContent }: HTMLButtonElement): void {
  if (!delay.reportValidity()) return;
  const name = dataset.fault as FaultName;
  const afterEdges = name === "mend" ? 0 : Number(delay.value);
  const named = choosers.slice(0, Number(dataset.lines ?? 0)).map((select) => select.selectedOptions[0].text);
  const details = [...named, ...(afterEdges > 0 ? [`after ${afterEdges} edges`] : [])].join(", ");
  const text = `${textContent}${details && `: ${details}`}`;
  print({ kind: "note", text: hasSeveral ? `${text} (display ${display + 1})` : text });
  if (name === "mend") damage[display] = [];
  else if ("lasts" in dataset) (damage[display] ??= []).push(text);
  send({ type: "fault", display, name, lines: [choosers[0].value, choosers[1].value], afterEdges });
}

const showOscillator = whenChanged(([, kHz]: number[]) => (oscillator.value = String(kHz)));

/** Faults go to the chosen display from now on. */
export function showFaults(screens: ScreenState[], chosen: number): void {
  [display, hasSeveral] = [chosen, screens.length > 1];
  showOscillator([display, screens[display].oscillatorKHz]);
  const lasting = damage[display] ?? [];
  summary.className = lasting.length > 0 ? "error" : "note";
  setText(summary, lasting.join(" · ") || "Noise and bad wires");
}

/** A restart brings sound wires. */
export function forgetDamage(): void {
  damage = [];
}

for (const button of document.querySelectorAll<HTMLButtonElement>("[data-fault]"))
  button.addEventListener("click", () => inject(button));
oscillator.addEventListener("change", () => {
  if (oscillator.reportValidity())
    set(`oscillator ${display}`, { type: "oscillator", display, kHz: oscillator.valueAsNumber });
});
