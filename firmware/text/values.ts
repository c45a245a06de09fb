import { textOf } from "@platform";

/** What a reading that failed shows as. */
export const PLACEHOLDER = "--";

/** Live data must never stop a device, so any value is a text. */
export function toText(value: unknown): string {
  return textOf(value ?? PLACEHOLDER);
}
