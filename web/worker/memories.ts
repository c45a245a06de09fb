import type { Hd44780 } from "../../sim/controllers/hd44780";
import { COLUMNS, type Ks0108 } from "../../sim/controllers/ks0108";
import { hex } from "../../sim/controllers/noise";
import { CharacterDisplay } from "../../sim/displays/character-display";
import type { Display } from "../../sim/displays/display";
import type { GraphicDisplay } from "../../sim/displays/graphic-display";
import type { Memory } from "../messages";

const TWO_LINE_ROWS = [0x00, 0x14, 0x40, 0x54];
const ONE_LINE_ROWS = [0x00, 0x14, 0x28, 0x3c];
const CGRAM_ROWS = [0x00, 0x10, 0x20, 0x30];
const GRAPHIC_ROW = 32;

function ofCharacterChip(chip: Hd44780): Memory[] {
  const { ddram, cgram, AC, N, isInCgram } = chip;
  const addresses = (N ? TWO_LINE_ROWS : ONE_LINE_ROWS).map(hex);
  return [
    { title: "DDRAM", bytes: ddram, addresses, counter: isInCgram ? undefined : chip.ddramIndex(AC) },
    { title: "CGRAM", bytes: cgram, addresses: CGRAM_ROWS.map(hex), counter: isInCgram ? AC : undefined },
  ];
}

function ofGraphicChip({ ram, X, Y }: Ks0108): Memory[] {
  const addresses = Array.from({ length: ram.length / GRAPHIC_ROW }, (_, row) => {
    const start = row * GRAPHIC_ROW;
    return `${Math.floor(start / COLUMNS)}:${String(start % COLUMNS).padStart(2, "0")}`;
  });
  return [{ title: "RAM by page and column", bytes: ram, addresses, counter: X * COLUMNS + Y }];
}

export function memoriesOf(displays: Display[]): Memory[] {
  return displays.flatMap((display, number) => {
    const chips =
      display instanceof CharacterDisplay
        ? display.controllers.map(ofCharacterChip)
        : (display as GraphicDisplay).controllers.map(ofGraphicChip);
    return chips.flatMap((memories, chip) => {
      const owner =
        (displays.length > 1 ? `, display ${number + 1}` : "") + (chips.length > 1 ? `, chip ${chip + 1}` : "");
      return memories.map((memory) => ({ ...memory, title: memory.title + owner }));
    });
  });
}
