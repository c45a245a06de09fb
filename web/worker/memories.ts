import { hex } from "../../common/bytes";
import type { Hd44780 } from "../../sim/controllers/hd44780";
import { COLUMNS, type Ks0108 } from "../../sim/controllers/ks0108";
import { CharacterDisplay, TALL_ROWS } from "../../sim/displays/character-display";
import type { Display } from "../../sim/displays/display";
import type { GraphicDisplay } from "../../sim/displays/graphic-display";
import type { Glyph, Memory } from "../messages";

const TWO_LINE_ROWS = [0x00, 0x14, 0x40, 0x54];
const ONE_LINE_ROWS = [0x00, 0x14, 0x28, 0x3c];
const CGRAM_ROWS = [0x00, 0x10, 0x20, 0x30];
const GRAPHIC_ROW = 32;
const SLOT_BYTES = 8;

/** A tall character takes two slots. */
function glyphsOf({ cgram, isTall }: Hd44780): Glyph[] {
  const [slots, height] = isTall ? [2, TALL_ROWS] : [1, SLOT_BYTES];
  return Array.from({ length: cgram.length / SLOT_BYTES / slots }, (_, index) => {
    const code = index * slots;
    return { code, rows: [...cgram.subarray(code * SLOT_BYTES, code * SLOT_BYTES + height)] };
  });
}

function ofCharacterChip(chip: Hd44780): Memory[] {
  const { ddram, cgram, AC, N, isInCgram } = chip;
  const addresses = (N ? TWO_LINE_ROWS : ONE_LINE_ROWS).map(hex);
  return [
    { title: "DDRAM", bytes: ddram, addresses, counter: isInCgram ? undefined : chip.ddramIndex(AC) },
    {
      title: "CGRAM",
      bytes: cgram,
      addresses: CGRAM_ROWS.map(hex),
      counter: isInCgram ? AC : undefined,
      glyphs: glyphsOf(chip),
    },
  ];
}

function ofGraphicChip({ ram, X, Y }: Ks0108): Memory[] {
  const addresses = Array.from({ length: ram.length / GRAPHIC_ROW }, (_, row) => {
    const start = row * GRAPHIC_ROW;
    return `${Math.floor(start / COLUMNS)}:${String(start % COLUMNS).padStart(2, "0")}`;
  });
  return [{ title: "RAM by page and column", bytes: ram, addresses, counter: X * COLUMNS + Y }];
}

export function memoriesOf(display: Display): Memory[] {
  const chips =
    display instanceof CharacterDisplay
      ? display.controllers.map(ofCharacterChip)
      : (display as GraphicDisplay).controllers.map(ofGraphicChip);
  if (chips.length === 1) return chips[0];
  return chips.flatMap((memories, chip) =>
    memories.map((memory) => ({ ...memory, title: `${memory.title}, chip ${chip + 1}` })),
  );
}
