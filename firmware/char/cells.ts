// How a character that is new to a display becomes cells.
import { fromCodes, replaceBeyondAscii } from "@platform";
import type { CharacterBus } from "../bus/character";
import { respell } from "../text/clusters";
import { findLetter, LAST_RESORT } from "../text/font";
import { learn, type Encoded, type Lesson } from "../text/learn";
import { scripts } from "../text/scripts";
import { findCode } from "../text/table";
import { pointsOf, spell } from "../text/utf8";
import { forgetShown } from "./layout";
import { drawnCell, letterOf, loadSlot, spareSlot } from "./slots";
import type { State } from "./state";
import { startWaiting } from "./waiting";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Empty if the ROM lacks the character. */
function romCell(lcd: State, point: number): string {
  if (point >= 0x20 && point <= 0x7a && point !== 0x5c) return fromCodes(point);
  // The lowest code points are createChar's.
  const code = point < lcd._slots.length ? point * lcd._slotStride : findCode(lcd._rom, point);
  return code < 0 ? "" : fromCodes(code);
}

/** An alphabet keeps a spelling only if all of it is in the ROM, since a slot may change hands. */
function spellOut(lcd: State, point: number, spelling: string): Lesson {
  const cells = pointsOf(spelling).map((part) => romCell(lcd, part));
  if (cells.includes("")) return { spelling };
  if (cells.length !== 1) (lcd._marks = lcd._marks ?? {})[point] = " ".repeat(cells.length);
  if (spelling === LAST_RESORT) {
    scripts().listeners[lcd._name] = () => {
      for (const bus of lcd._buses) bus.define();
      forgetShown(lcd);
    };
  }
  return cells.join("");
}

/** Chooses how to show a character of a text: from the ROM, by a spelling, from a slot, or for now by a stand-in. */
function chooseCells(lcd: State, point: number, text: string): Lesson {
  const cell = romCell(lcd, point);
  if (cell !== "") return cell;
  let slot = lcd._slots.indexOf(point);
  if (slot < 0) {
    const letter = letterOf(lcd, point);
    if (typeof letter === "string") return /* @__NOINLINE__ */ spellOut(lcd, point, letter);
    // Those that wait already come first.
    if (lcd._waiting === undefined) slot = spareSlot(lcd, text);
    if (slot < 0) {
      startWaiting(lcd, point);
      return letter.plain;
    }
    loadSlot(lcd, slot, point, letter.rows);
  }
  return drawnCell(lcd, slot);
}

/** Encodes the start of a text that may have new characters, up to one that moves the cursor. */
export function encodeAnew(lcd: State, bus: CharacterBus, text: string): Encoded {
  return learn(bus, text, (point, piece) =>
    point === TAB || point === LINE_FEED || point === CARRIAGE_RETURN
      ? undefined
      : /* @__NOINLINE__ */ chooseCells(lcd, point, piece),
  );
}

/** The same text, in characters of one cell each. */
export function cellByCell(text: string): string {
  return replaceBeyondAscii(" " + respell(text), (run) => {
    let spelled = "";
    for (const point of pointsOf(run)) {
      const letter = point < 0x80 ? LAST_RESORT : findLetter(point);
      spelled += typeof letter === "string" && pointsOf(letter).length !== 1 ? letter : spell(point);
    }
    return spelled;
  }).slice(1);
}
