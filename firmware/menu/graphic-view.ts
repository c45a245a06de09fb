import type { GraphicDisplay } from "../graphic/api";
import type { Heading } from "./api";
import type { Entry, Level } from "./level";
import { rightText, scrollTo, type View } from "./view";

// In dots.
const MARGIN = 2;
const MARQUEE_STEP = 6;
const SCROLLBAR = 3;
/** A value must leave this much for the label, or the two run through the row together. */
const LEAST_OF_LABEL = 18;

/** A dark bar marks the selected entry, or only its value while that is being edited. */
export function graphicView(g: GraphicDisplay, font: Heading["font"]): View {
  let width = 0;
  let lineHeight = 0;
  let listTop = 0;
  let rows = 0;
  let shownLevel: Level | undefined;
  let shownTop = 0;
  let shownSelected = 0;

  const begin = (level: Level): void => {
    const title = level._heading.title;
    g.reset().setFont(font ?? "Nematic");
    g.clear();
    width = g.getWidth();
    lineHeight = g.getFontHeight() + 2;
    listTop = title === undefined ? 0 : lineHeight + 2;
    rows = Math.max(Math.floor((g.getHeight() - listTop) / lineHeight), 1);
    if (title !== undefined) g.drawString(title, MARGIN, 0).fillRect(0, lineHeight - 1, width, lineHeight - 1);
    if (level._entries.length > rows) width -= SCROLLBAR;
    for (const entry of level._entries) entry._right = undefined;
  };

  const measure = (entry: Entry, isEditing?: boolean): void => {
    const right = (entry._right = rightText(entry));
    entry._edge = width - MARGIN - (right === "" ? 0 : g.stringWidth(right) + MARGIN);
    let left = entry._label;
    if (entry._edge < LEAST_OF_LABEL && isEditing !== true) {
      left += " " + right;
      entry._right = "";
      entry._edge = width - MARGIN;
    }
    if (left !== entry._left) entry._width = g.stringWidth((entry._left = left)) + MARGIN;
  };

  /** On a clear row, whose text starts at `y`. */
  const drawEntry = (entry: Entry, x: number, y: number): void => {
    if (entry._right === undefined) measure(entry);
    g.drawString(entry._left!, x, y);
    if (entry._width! > entry._edge!) g.clearRect(entry._edge!, y, width - 1, y + lineHeight - 2);
    g.drawString(entry._right!, entry._edge! + MARGIN, y);
  };

  const drawSelected = (entry: Entry, y: number, isEditing: boolean, shift: number): number => {
    const bottom = y + lineHeight - 1;
    if (isEditing) measure(entry, true);
    else g.setColor(0).setBgColor(1);
    g.clearRect(0, y, width - 1, bottom);
    drawEntry(entry, MARGIN - shift * MARQUEE_STEP, y + 1);
    const edge = entry._edge!;
    if (isEditing)
      g.fillRect(edge, y, width - 1, bottom)
        .setColor(0)
        .drawString(entry._right!, edge + MARGIN, y + 1);
    g.setColor(1).setBgColor(0);
    return edge > MARGIN ? Math.ceil((entry._width! - edge) / MARQUEE_STEP) : 0;
  };

  /** It also wipes what long labels have drawn there. */
  const drawScrollbar = (top: number, count: number): void => {
    const share = (rows * lineHeight) / count;
    g.clearRect(width, listTop, width + SCROLLBAR, listTop + rows * lineHeight);
    g.fillRect(width + 1, listTop + top * share, width + SCROLLBAR, listTop + (top + rows) * share - 1);
  };

  return (level, isEditing, shift, isWhole) => {
    const { _entries: entries, _selected: selected } = level;
    if (level !== shownLevel) isWhole = true;
    if (isWhole) begin(level);
    const top = scrollTo(level, rows);
    let y = listTop;
    if (isWhole || top !== shownTop) {
      g.clearRect(0, y, width, g.getHeight());
      const chosen = entries[selected];
      for (const entry of entries.slice(top, top + rows)) {
        if (entry !== chosen) drawEntry(entry, MARGIN, y + 1);
        y += lineHeight;
      }
    } else if (selected !== shownSelected) {
      y += (shownSelected - top) * lineHeight;
      g.clearRect(0, y, width, y + lineHeight - 1);
      drawEntry(entries[shownSelected], MARGIN, y + 1);
    }
    const overflow = drawSelected(entries[selected], listTop + (selected - top) * lineHeight, isEditing, shift);
    if (entries.length > rows) drawScrollbar(top, entries.length);
    shownLevel = level;
    shownTop = top;
    shownSelected = selected;
    g.flip();
    return overflow;
  };
}
