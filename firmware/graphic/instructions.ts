// The KS0108's instructions and status bits. Those that set an address are the bus's, in bus/graphic.ts.
export const DISPLAY_OFF = 0x3e;
export const DISPLAY_ON = 0x3f;
export const SET_START_LINE = 0xc0;

export const STATUS_OFF = 0x20;
export const STATUS_RESET = 0x10;

export const SLOWEST_CLOCK_KHZ = 190;
/** Three clocks, times 1000: divided by kHz they give µs. */
export const BYTE_CLOCKS = 3000;
