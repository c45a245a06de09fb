// Keeps one widget for each of the program's controls.
import type { Control } from "../../../sim/controls";
import type { Frame } from "../../messages";
import { byId, create } from "../dom";
import { send } from "../runner";
import { createPushButton } from "./button";
import { createKnob } from "./knob";
import { createLamp } from "./lamp";
import { paired, startPairing } from "./pairing";
import { createSerialLine } from "./serial";
import { createSlider, createThermometer, releaseSlider } from "./sliders";
import type { Kind, Of, Widget } from "./widget";

/** After a restart, a control stays for this much board time, in which the program may come to its pins again. */
const GRACE_SECONDS = 2;

const [knobs, buttons, sliders, lamps, ports] = Array.from({ length: 5 }, () =>
  byId("shelves").appendChild(create("div", "shelf")),
);
const KINDS: { [Own in Kind]: [shelf: HTMLElement, make: (control: Of<Own>) => Widget<Own>] } = {
  knob: [knobs, createKnob],
  button: [buttons, createPushButton],
  slider: [sliders, createSlider],
  thermometer: [sliders, createThermometer],
  lamp: [lamps, createLamp],
  serial: [ports, createSerialLine],
};
const shown = new Map<string, { places: string[]; widget: Widget<Kind> }>();

/** What a control is on. No two share a place. */
function placesOf(control: Control): string[] {
  if (control.kind === "knob") return control.pins;
  return [control.kind === "serial" ? control.port : (control.pin ?? "chip")];
}

function add(id: string, control: Control): void {
  const [shelf, make] = KINDS[control.kind] as [HTMLElement, (control: Control) => Widget<Kind>];
  const [places, widget] = [placesOf(control), make(control)];
  if (control.kind !== "slider") places.forEach(releaseSlider);
  shelf.append(widget.element);
  shown.set(id, { places, widget });
}

export function showControls({ controls, time, isStopped }: Frame): void {
  const wanted = new Map(paired(controls).map((control) => [`${control.kind} ${placesOf(control)}`, control]));
  const taken = [...wanted.values()].flatMap(placesOf);
  for (const [id, { places, widget }] of shown) {
    const mayReturn = time < GRACE_SECONDS && !isStopped && !places.some((place) => taken.includes(place));
    if (wanted.has(id) || mayReturn) continue;
    widget.close?.();
    widget.element.remove();
    shown.delete(id);
  }
  for (const [id, control] of wanted) {
    if (!shown.has(id)) add(id, control);
    shown.get(id)!.widget.update?.(control);
  }
  byId("controls").hidden = shown.size === 0;
}

// A paused board sends no frame unless it is asked.
startPairing(() => send({ type: "advance", seconds: 0 }));
