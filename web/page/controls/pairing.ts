// An encoder and two buttons can look alike from the program's side, so the user may overrule the guess.
import type { Control } from "../../../sim/controls";
import { FLOATING } from "../../../sim/lines";
import { byId, whenChanged } from "../dom";
import { keep, kept } from "../keepsakes";

const selects = ["first-pin", "second-pin"].map(byId<HTMLSelectElement>);

function contactsOf(control: Control): string[] {
  return control.kind === "knob" ? control.pins : control.kind === "button" ? [control.pin] : [];
}

const offer = whenChanged((pins: string[]) => {
  byId("pairing").hidden = pins.length < 2;
  selects.forEach((select, index) => {
    select.replaceChildren(...pins.map((pin) => new Option(pin)));
    select.selectedIndex = index;
  });
});

function overrule(isKnob: boolean): void {
  const pins = selects.map(({ value }) => value) as [string, string];
  selects[1].setCustomValidity(pins[0] === pins[1] ? "Choose two different pins." : "");
  if (!selects[1].reportValidity()) return;
  const knobs = kept.knobs.filter((pair) => !pair.some((pin) => pins.includes(pin)));
  const buttons = kept.buttons.filter((pin) => !pins.includes(pin));
  keep(isKnob ? { knobs: [...knobs, pins], buttons } : { knobs, buttons: [...buttons, ...pins] });
}

/** The controls, with the user's word in place of the guess. */
export function paired(controls: Control[]): Control[] {
  const contacts = controls.flatMap(contactsOf);
  offer(contacts);
  const knobs = kept.knobs.filter((pair) => pair.every((pin) => contacts.includes(pin)));
  const joined = knobs.flat();
  const rest = controls.flatMap((control): Control[] => {
    const pins = contactsOf(control);
    const isOverruled = pins.some((pin) => joined.includes(pin) || (pins.length > 1 && kept.buttons.includes(pin)));
    if (!isOverruled) return [control];
    return pins.filter((pin) => !joined.includes(pin)).map((pin) => ({ kind: "button", pin, pull: FLOATING }));
  });
  return [...knobs.map((pins): Control => ({ kind: "knob", pins })), ...rest];
}

/** `onChange` is called when the user has spoken. */
export function startPairing(onChange: () => void): void {
  byId("join").addEventListener("click", () => (overrule(true), onChange()));
  byId("split").addEventListener("click", () => (overrule(false), onChange()));
}
