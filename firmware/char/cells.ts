import { toByte, unloadParts } from "@platform";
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
  if (code >= 0) return toByte(code);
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

/** Encodes a text that may have new characters. It gives up on one that is long, or has a line's end in it. */
export function encodeAnew(lcd: State, bus: CharacterBus, text: string): Encoded | undefined {
  return learn(bus, text, (point, spelled) =>
    point === LINE_FEED || point === CARRIAGE_RETURN ? undefined : chooseCell(lcd, point, spelled),
  );
}

/** Encodes a row that has new characters, and says whether that was all there was to do. It leaves no code in RAM. */
export function encodeNewRow(lcd: State, bus: CharacterBus, text: string): boolean {
  const encoded = encodeAnew(lcd, bus, text);
  if (encoded === undefined || lcd._straightTo < 0) return false;
  // A text that is not UTF-8 comes this way each time.
  if (encoded.spelled === text) unloadParts();
  return true;
}
