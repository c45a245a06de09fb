import { narrow } from "@platform";
import type { Cells } from "../layout/api";
import { pointsOf, spell } from "../text/utf8";
import type { Entry } from "./level";
import { rightText, scrollTo, type View } from "./view";

/** With fewer rows than this, the title scrolls away with the first entry. */
const ROWS_FOR_FIXED_TITLE = 3;
/** A value must leave this many cells for a longer label, or the two run through the row together. */
const LEAST_OF_LABEL = 3;

const charactersOf = (text: string): string[] => pointsOf(text).map((point) => spell(point));

/** `>` marks the selected entry, and brackets a value that is being edited. */
export function characterView(lcd: Cells): View {
  let overflow = 0;

  const partOf = (characters: string[], room: number, isSelected: boolean, shift: number): string => {
    if (isSelected) overflow = characters.length - room;
    return characters.slice(shift, shift + room).join("");
  };

  const rowOf = (entry: Entry, isSelected: boolean, isEditing: boolean, shift: number): string => {
    if (entry._width === undefined) entry._width = narrow((entry._label = lcd.cellByCell(entry._label)), {}).length;
    let right = rightText(entry);
    let room = lcd.cols - 1;
    if (right !== "") {
      right = (isEditing ? "[" : " ") + lcd.cellByCell(right) + (isEditing ? "]" : "");
      room -= narrow(right, {}).length;
    }
    const marker = isSelected ? ">" : " ";
    if (entry._width <= room) return marker + entry._label + " ".repeat(room - entry._width) + right;
    if (room >= LEAST_OF_LABEL) {
      entry._characters = entry._characters ?? charactersOf(entry._label);
      return marker + partOf(entry._characters, room, isSelected, shift) + right;
    }
    if (isEditing) return partOf(charactersOf(right), lcd.cols, true, shift);
    return marker + partOf(charactersOf(entry._label + right), lcd.cols - 1, isSelected, shift);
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
