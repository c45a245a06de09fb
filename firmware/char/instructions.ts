// The HD44780's instructions, with their option bits under the datasheet's names.
export const CLEAR_DISPLAY = 0x01;
export const RETURN_HOME = 0x02;

export const ENTRY_MODE_SET = 0x04;
const INCREMENT = 0x02;
export const NORMAL_ENTRY = ENTRY_MODE_SET | INCREMENT;

export const DISPLAY_CONTROL = 0x08;
export const DISPLAY_ON = 0x04;
export const CURSOR_ON = 0x02;
export const BLINK_ON = 0x01;
export const SHOWING = DISPLAY_CONTROL | DISPLAY_ON;
export const CURSOR_VISIBLE = CURSOR_ON | BLINK_ON;

export const SHIFT_DISPLAY_LEFT = 0x18;
export const SHIFT_DISPLAY_RIGHT = 0x1c;

export const FUNCTION_SET = 0x20;
export const EIGHT_BITS = 0x10;
export const TWO_LINES = 0x08;
export const FONT_5X10 = 0x04;

export const SET_CGRAM_ADDRESS = 0x40;
export { SET_DDRAM_ADDRESS } from "../bus/character";
export const SECOND_LINE = 0x40;

export const CGRAM_SIZE = 64;
export const DDRAM_SIZE = 80;

/** The oscillator's lowest frequency in the datasheets. */
export const SLOWEST_CLOCK_KHZ = 190;
/** Clocks, times 1000: divided by kHz they give µs. 43 µs and 1.53 ms at 270 kHz, with half a clock to spare. */
export const BYTE_CLOCKS = 12200;
export const CLEAR_CLOCKS = 415000;
/** Enough for any instruction but clear and home, even before the controller's speed is known. */
export const AMPLE_CLOCKS = 6 * BYTE_CLOCKS;
export const POWER_ON_US = 41000;
