import { createSurface, type Layout, type Surface, wholeBox } from "../../../firmware/drawing/surface";
import type { Font, TextStyle } from "../../../firmware/drawing/text";
import { RESULT_ITEM_US } from "./costs";

export interface GraphicsHost {
  /** The program's realm. */
  global: typeof globalThis;
  spend(microseconds: number): void;
  unsupported(name: string): never;
  /** Tells the user of something once in a run. */
  note(text: string): void;
}

export interface FontChoice {
  name: "4x6" | "Vector" | "Custom";
  /** The glyphs of a custom font. */
  custom?: Font;
  /** As `getFont` shows it: "2" or "2x3". */
  size: string;
}

/** What one Graphics object keeps out of the program's sight. */
export interface GraphicsState {
  host: GraphicsHost;
  /** The object that the program holds. */
  instance: Record<string, unknown>;
  /** The `buffer` that `surface` draws on. */
  buffer: unknown;
  surface: Surface;
  cursor: { x: number; y: number };
  font: FontChoice;
  alignment: Pick<TextStyle, "alignX" | "alignY" | "quarterTurns">;
}

/** Takes the arguments as the program gave them. */
export type Method = (state: GraphicsState, ...values: unknown[]) => unknown;

function defaults(): Pick<GraphicsState, "cursor" | "font" | "alignment"> {
  return {
    cursor: { x: 0, y: 0 },
    font: { name: "4x6", size: "1" },
    alignment: { alignX: -1, alignY: -1, quarterTurns: 0 },
  };
}

const states = new WeakMap<object, GraphicsState>();

/** Undefined for anything but a Graphics object. */
export function stateOf(instance: object): GraphicsState | undefined {
  return states.get(instance);
}

export function addState(host: GraphicsHost, instance: Record<string, unknown>, layout: Layout): void {
  states.set(instance, {
    host,
    instance,
    buffer: undefined,
    surface: createSurface(new Uint8Array(), layout),
    ...defaults(),
  });
}

/** Keeps the picture and the rotation. */
export function resetState(state: GraphicsState): void {
  Object.assign(state, defaults());
  Object.assign(state.surface, { color: 1, background: 0, clip: wholeBox(state.surface.layout) });
}

/** A plain object of the program's realm. */
export function realmObject<Fields extends object>(host: GraphicsHost, fields: Fields): Fields {
  return Object.setPrototypeOf(fields, host.global.Object.prototype);
}

export function realmArray<Item>(host: GraphicsHost, items: Item[]): Item[] {
  host.spend(items.length * RESULT_ITEM_US);
  return Object.setPrototypeOf(items, host.global.Array.prototype);
}
