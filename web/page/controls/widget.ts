import type { Control } from "../../../sim/controls";
import { PIN_ALIASES } from "../../../sim/wire";
import { create } from "../dom";

export type Kind = Control["kind"];
export type Of<Wanted extends Kind> = Extract<Control, { kind: Wanted }>;

/** One control on the page. It lasts for as long as the program uses its pins. */
export interface Widget<Own extends Kind> {
  element: HTMLElement;
  update?(state: Of<Own>): void;
  /** Lets go of what it holds. */
  close?(): void;
}

/** A pin that has a name of its own, such as LED, shows both. */
export function legend(name: string, ...rest: Node[]): HTMLElement {
  const alias = Object.keys(PIN_ALIASES).find((key) => PIN_ALIASES[key] === name);
  return create("div", "legend", create("span", "pin", alias ? `${alias}\u00a0${name}` : name), ...rest);
}

/** A value in words, which a screen reader does not announce at each change. */
export function reading(): HTMLElement {
  return Object.assign(create("output", ""), { ariaLive: "off" });
}
