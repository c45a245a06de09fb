import { narrow } from "@platform";
import type { Cells } from "../layout/api";
import { pointsOf, spell } from "../text/utf8";
import type { Entry } from "./level";
import { rightText, scrollTo, type View } from "./view";

/** With fewer rows than this, the title scrolls away with the first entry. */
const ROWS_FOR_FIXED_TITLE = 3;

/** `>` marks the selected entry, and brackets a value that is being edited. */
export function characterView(lcd: Cells): View {
  let overflow = 0;

  const rowOf = (entry: Entry, isSelected: boolean, isEditing: boolean, shift: number): string => {
    if (entry._width === undefined) entry._width = narrow((entry._label = lcd.cellByCell(entry._label)), {}).length;
    let right = rightText(entry);
    let room = lcd.cols - 1;
    if (right !== "") {
      right = (isEditing ? "[" : " ") + lcd.cellByCell(right) + (isEditing ? "]" : "");
      room = Math.max(room - narrow(right, {}).length, 0);
    }
    const marker = isSelected ? ">" : " ";
    if (entry._width <= room) return marker + entry._label + " ".repeat(room - entry._width) + right;
    if (isSelected && room > 0) overflow = entry._width - room;
    entry._characters = entry._characters ?? pointsOf(entry._label).map((point) => spell(point));
    return marker + entry._characters.slice(shift, shift + room).join("") + right;
  };

  return (level, isEditing, shift) => {
    const { _entries: entries, _selected: selected } = level;
    const title = level._heading.title;
    const hasTitle = title !== undefined && (lcd.rows >= ROWS_FOR_FIXED_TITLE || (lcd.rows > 1 && selected === 0));
    const rows = hasTitle ? [title] : [];
    const top = scrollTo(level, lcd.rows - rows.length);
    const end = Math.min(top + lcd.rows - rows.length, entries.length);
    overflow = 0;
    for (let index = top; index < end; index++) {
      rows.push(
        index === selected ? rowOf(entries[index], true, isEditing, shift) : rowOf(entries[index], false, false, 0),
      );
    }
    lcd.show(rows);
    return overflow;
  };
}
