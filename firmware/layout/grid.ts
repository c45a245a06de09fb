import { isList } from "@platform";
import type { CharacterDisplay, Field, Text } from "../char/api";
import { check, checkRange } from "../check";
import { warnOfUnknown } from "../check-names";
import type { GraphicDisplay } from "../graphic/api";
import type { State } from "../graphic/state";
import { toText } from "../text/values";
import type { Cells, TextDisplay } from "./api";

/**
 * Lays rows and columns over a graphic display. A cell is as wide as a digit of the current font, and as high as a line.
 * Each call is sent to the display at once.
 */
export function textGrid(g: GraphicDisplay): TextDisplay {
  check((g ?? {}).flip !== undefined, "g", "a graphic display", typeof g);
  const cellWidth = g.stringWidth("0");
  const cellHeight = g.getFontHeight();
  const cols = Math.floor(g.getWidth() / cellWidth);
  const rows = Math.floor(g.getHeight() / cellHeight);

  const draw = (col: number, row: number, value: Text, field?: Field): void => {
    const text = toText(value).split("\n").join("");
    const left = checkRange("col", col, 0, cols - 1) * cellWidth;
    const top = checkRange("row", row, 0, rows - 1) * cellHeight;
    const textWidth = g.stringWidth(text);
    const width = field === undefined ? textWidth : checkRange("width", field.width ?? cols - col, 0, 999) * cellWidth;
    const halves = ["left", "center", "right"].indexOf((field ?? {}).align ?? "left");
    check(halves >= 0, "align", "left, center or right", (field ?? {}).align);
    if (width === 0) return;
    const [right, bottom] = [Math.min(left + width, g.getWidth()) - 1, top + cellHeight - 1];
    g.setClipRect(left, top, right, bottom).clearRect(left, top, right, bottom).setFontAlign(-1, -1);
    g.drawString(text, left + ((Math.max(width - textWidth, 0) * halves) >>> 1), top);
    g.setClipRect(0, 0, g.getWidth() - 1, g.getHeight() - 1);
  };

  const host = g as State & Pick<Cells, "marquees">;
  const grid: Cells = {
    cols,
    rows,
    stoppers: host.stoppers,
    // Shared, so that a marquee replaces one on another grid of this display.
    marquees: (host.marquees = host.marquees ?? []),
    cellByCell: (text) => text,
    widthOf: (text) => g.stringWidth(text) / cellWidth,
    show: (texts) => {
      const lines = isList(texts) ? (texts as Text[]) : toText(texts).split("\n");
      for (let row = 0; row < rows; row++) draw(0, row, lines[row] ?? "", {});
      g.flip();
    },
    showAt: (col, row, text, field) => {
      if (field !== undefined) warnOfUnknown(field, "width align");
      draw(col, row, text, field);
      g.flip();
    },
  };
  return grid;
}

export type AnyDisplay = CharacterDisplay | GraphicDisplay | TextDisplay;

/** @internal */
export function cellsOf(display: AnyDisplay): Cells {
  const isGraphic = ((display ?? {}) as GraphicDisplay).flip !== undefined;
  const cells = (isGraphic ? textGrid(display as GraphicDisplay) : display) as Cells;
  check((cells ?? {}).cols !== undefined, "display", "what connect returns", typeof display);
  return cells;
}
