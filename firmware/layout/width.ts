import { narrow } from "@platform";
import type { Cells } from "./api";

/** How many columns a text of one line takes. */
export function widthOn(display: Cells, text: string): number {
  return display.widthOf === undefined ? narrow(display.cellByCell(text), {}).length : display.widthOf(text);
}
