// The folds that look into one display, and the choice of that display.
import type { Frame } from "../messages";
import { byId, create, whenChanged } from "./dom";
import { showFaults } from "./faults";
import { showTraffic } from "./instructions";
import { showMemories } from "./memories";
import { set } from "./runner";
import { sizeOf } from "./screens";

const chooser = byId("chooser");
const [trafficFold, memoryFold] = ["traffic-fold", "memory-fold"].map(byId<HTMLDetailsElement>);
let display = 0;

function ask(): void {
  set("inspect", { type: "inspect", display, traffic: trafficFold.open, memory: memoryFold.open });
}

function choose(index: number): void {
  display = index;
  ask();
}

const showChoices = whenChanged((sizes: string[]) => {
  if (display >= sizes.length) choose(0);
  const labels = sizes.map((size, index) => {
    const radio = Object.assign(create("input", ""), { type: "radio", name: "display", checked: index === display });
    radio.addEventListener("change", () => choose(index));
    return create("label", "", radio, `Display ${index + 1} `, create("span", "note", size));
  });
  chooser.replaceChildren(...labels);
  chooser.hidden = sizes.length < 2;
});

export function showInspector({ screens, memories, traffic }: Frame): void {
  byId("inspector").hidden = screens.length === 0;
  if (screens.length === 0) return;
  showChoices(screens.map(sizeOf));
  showFaults(screens, display);
  if (memories) showMemories(memories);
  if (traffic) showTraffic(traffic);
}

for (const fold of [trafficFold, memoryFold]) fold.addEventListener("toggle", ask);
