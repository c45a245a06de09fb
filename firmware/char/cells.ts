import { fromCodes } from "@platform";
import type { CharacterBus } from "../bus/character";
import { learn, type Encoded } from "../text/learn";
import { findCode } from "../text/table";
import { drawnCell, glyphOf, loadSlot, spareSlot } from "./slots";
import type { State } from "./state";
import { startWaiting } from "./waiting";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Chooses how to show a character of a text: from the ROM, from a slot, or for now by a stand-in. */
function chooseCell(lcd: State, point: number, text: string): string {
  // The lowest code points are createChar's.
  const code = point < lcd._slots.length ? point * lcd._slotStride : findCode(lcd._rom, point);
  if (code >= 0) return fromCodes(code);
  let slot = lcd._slots.indexOf(point);
  if (slot < 0) {
    const glyph = glyphOf(lcd, point);
    if (glyph === undefined) return "?";
    if (glyph.looksPlain === true) return glyph.plain;
    // Those that wait already come first.
    if (lcd._waiting === undefined) slot = spareSlot(lcd, text);
    if (slot < 0) {
      startWaiting(lcd, point);
      return glyph.plain;
    }
    loadSlot(lcd, slot, point, glyph.rows);
  }
  return drawnCell(lcd, slot);
}

/** Encodes the start of a text that may have new characters, up to a line's end. */
export function encodeAnew(lcd: State, bus: CharacterBus, text: string): Encoded {
  return learn(bus, text, (point, piece) =>
    point === LINE_FEED || point === CARRIAGE_RETURN ? undefined : /* @__NOINLINE__ */ chooseCell(lcd, point, piece),
  );
}
