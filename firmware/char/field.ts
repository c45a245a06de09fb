import type { CharacterBus } from "../bus/character";
import { check, checkRange } from "../check";
import { warnOfUnknown } from "../check-names";
import type { Field } from "./api";
import { checkPlace } from "./arguments";
import { encodeAnew } from "./cells";
import { draw, finish, PADDED } from "./draw";
import { DDRAM_SIZE } from "./instructions";
import { forgetShown } from "./layout";
import type { State } from "./state";

/** Counts the cells of a text that has new characters, until there are enough. A tab or a line's end counts as none. */
function countAnew(lcd: State, bus: CharacterBus, text: string, enough: number): number {
  let count = 0;
  while (text !== "" && count < enough) {
    const { cellCount, rest } = encodeAnew(lcd, bus, text);
    count += cellCount;
    text = rest === text ? rest.slice(1) : rest;
  }
  return count;
}

/** Fills a field with a text and spaces. A text that is too long loses its end. */
export function showField(lcd: State, col: number, row: number, text: string, field: Field): void {
  const cursor = checkPlace(lcd, col, row);
  const { _bus: bus, _address: address } = cursor._row;
  const width = checkRange("width", field.width ?? cursor._edge - cursor._col, 0, DDRAM_SIZE);
  // How many halves of the spare cells go before the text.
  const halves = ["left", "center", "right"].indexOf(field.align ?? "left");
  check(halves >= 0, "align", "left, center or right", field.align);
  // The warning's code waits in flash.
  for (const name in field) if (name !== "width" && name !== "align") warnOfUnknown(field, "width align");

  let count = bus.encode(text);
  if (count < 0) count = countAnew(lcd, bus, text, width);
  text = " ".repeat((Math.max(width - count, 0) * halves) >>> 1) + text;
  cursor._edge = Math.min(cursor._edge, cursor._col + width);
  if (width > 0 && cursor._edge <= lcd._straightTo && bus.encode(text) >= 0) {
    cursor._row._shown = undefined;
    bus.update(address + cursor._col, 0, cursor._edge - cursor._col);
  } else {
    forgetShown(lcd);
    draw(lcd, cursor, text, PADDED);
    finish(lcd);
  }
}
