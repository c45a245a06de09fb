import { hex } from "../../common/bytes";
import { KEPT_INSTRUCTIONS, type Instruction, type Traffic } from "../messages";
import { byId } from "./dom";
import { drawWaveform } from "./waveform";

const list = byId<HTMLSelectElement>("instructions");
const follow = byId<HTMLInputElement>("follow");
let shown: Instruction[] = [];
/** What has come while the user was looking at the list. */
let waiting: Instruction[] = [];

function optionFor({ ns, value, text }: Instruction): HTMLOptionElement {
  return new Option(`${(ns / 1e9).toFixed(6)} s\u00a0 ${hex(value)}\u00a0 ${text}`);
}

function addInstructions(instructions: Instruction[]): void {
  waiting = [...waiting, ...instructions].slice(-KEPT_INSTRUCTIONS);
  if (!follow.checked || waiting.length === 0) return;
  shown = [...shown, ...waiting].slice(-KEPT_INSTRUCTIONS);
  list.append(...waiting.splice(0).map(optionFor));
  while (list.length > shown.length) list.remove(0);
  // The waveform goes first, since the list takes its height.
  drawWaveform(shown.at(-1));
  list.selectedIndex = shown.length - 1;
  list.scrollTop = list.scrollHeight;
}

function clearInstructions(): void {
  [shown, waiting, follow.checked] = [[], [], true];
  list.replaceChildren();
  drawWaveform(undefined);
}

export function showTraffic({ isWhole, instructions }: Traffic): void {
  if (isWhole) clearInstructions();
  addInstructions(instructions);
}

list.addEventListener("pointerdown", () => (follow.checked = false));
list.addEventListener("change", () => {
  follow.checked = false;
  drawWaveform(shown[list.selectedIndex]);
});
follow.addEventListener("change", () => addInstructions([]));
