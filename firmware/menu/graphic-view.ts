import type { GraphicDisplay } from "../graphic/api";
import type { Heading } from "./api";
import type { Entry, Level } from "./level";
import { rightText, scrollTo, type View } from "./view";

// In dots.
const MARGIN = 2;
const MARQUEE_STEP = 6;
const SCROLLBAR = 3;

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
    lineHeight = g.getFontHeight() + 1;
    listTop = title === undefined ? 0 : lineHeight + 1;
    rows = Math.max(Math.floor((g.getHeight() - listTop) / lineHeight), 1);
    if (title !== undefined) g.drawString(title, MARGIN, 0).fillRect(0, lineHeight - 1, width, lineHeight - 1);
    if (level._entries.length > rows) width -= SCROLLBAR;
  };

  /** On a clear row. Returns where the label's room ends. */
  const drawEntry = (entry: Entry, y: number, shift: number): number => {
    const right = rightText(entry);
    if (right !== entry._right) entry._rightWidth = (entry._right = right) === "" ? 0 : g.stringWidth(right) + MARGIN;
    const edge = width - MARGIN - entry._rightWidth!;
    g.drawString(entry._label, MARGIN - shift * MARQUEE_STEP, y + 1);
    if ((entry._width = entry._width ?? g.stringWidth(entry._label) + MARGIN) > edge) {
      g.clearRect(edge, y, width - 1, y + lineHeight - 1);
    }
    if (right !== "") g.drawString(right, edge + MARGIN, y + 1);
    return edge;
  };

  const drawSelected = (entry: Entry, y: number, isEditing: boolean, shift: number): number => {
    const bottom = y + lineHeight - 1;
    if (!isEditing) g.setColor(0).setBgColor(1);
    g.clearRect(0, y, width - 1, bottom);
    const edge = drawEntry(entry, y, shift);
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
      for (const entry of entries.slice(top, top + rows)) {
        if (entry !== entries[selected]) drawEntry(entry, y, 0);
        y += lineHeight;
      }
    } else if (selected !== shownSelected) {
      y += (shownSelected - top) * lineHeight;
      g.clearRect(0, y, width, y + lineHeight - 1);
      drawEntry(entries[shownSelected], y, 0);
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
