// How the usual adapters are wired. The drivers have their own tables, and share nothing with these.
import type { LineName } from "../common/line-names";

export type ChipName = "PCF8574" | "MCP23008" | "MCP23017" | "74HC595" | "AIP31068" | "ST7032";

/** The number of the chip's output that leads to each of the display's lines. */
export type OutputMap = Partial<Record<LineName, number>>;

export interface AdapterSpec {
  chip: ChipName;
  outputs: OutputMap;
  backlightActiveLow?: boolean;
}

const USUAL: OutputMap = { rs: 0, rw: 1, e: 2, backlight: 3, d4: 4, d5: 5, d6: 6, d7: 7 };
const LOW_DATA: OutputMap = { d4: 0, d5: 1, d6: 2, d7: 3 };
/** A controller with I2C built in is simulated as an ordinary one on eight data lines, behind its serial port. */
export const INNER_BUS = { d0: 0, d1: 1, d2: 2, d3: 3, d4: 4, d5: 5, d6: 6, d7: 7, rs: 8, e: 9 };

export const ADAPTERS = {
  ywrobot: { chip: "PCF8574", outputs: USUAL },
  lcm1602: { chip: "PCF8574", outputs: USUAL, backlightActiveLow: true },
  mjkdz: { chip: "PCF8574", outputs: { ...LOW_DATA, e: 4, rw: 5, rs: 6, backlight: 7 }, backlightActiveLow: true },
  lcdxio: { chip: "PCF8574", outputs: { ...LOW_DATA, rs: 4, rw: 5, e: 6, backlight: 7 }, backlightActiveLow: true },
  mcp23008: { chip: "MCP23008", outputs: { rs: 1, e: 2, d4: 3, d5: 4, d6: 5, d7: 6, backlight: 7 } },
  mcp23017: {
    chip: "MCP23017",
    outputs: { backlight: 6, d7: 9, d6: 10, d5: 11, d4: 12, e: 13, rw: 14, rs: 15 },
    backlightActiveLow: true,
  },
  hc595: { chip: "74HC595", outputs: { rs: 1, e: 2, d7: 3, d6: 4, d5: 5, d4: 6, backlight: 7 } },
  aip31068: { chip: "AIP31068", outputs: INNER_BUS },
  st7032: { chip: "ST7032", outputs: INNER_BUS },
} satisfies Record<string, AdapterSpec>;

export type AdapterName = keyof typeof ADAPTERS;
