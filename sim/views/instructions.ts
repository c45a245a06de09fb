import { hex } from "../../common/bytes";
import type { Transfer } from "../controllers/port";

const BUSY = 0x80;
const GRAPHIC_OFF = 0x20;
const GRAPHIC_RESET = 0x10;

function onOff(isOn: boolean): string {
  return isOn ? "on" : "off";
}

function characterInstruction(code: number): string {
  const bit = (place: number): boolean => (code & (1 << place)) !== 0;
  if (bit(7)) return `DDRAM address ${hex(code & 0x7f)}H`;
  if (bit(6)) return `CGRAM address ${hex(code & 0x3f)}H`;
  if (bit(5)) return `function: ${bit(4) ? 8 : 4} bits, ${bit(3) ? "2 lines" : "1 line"}, ${bit(2) ? "5x10" : "5x8"}`;
  if (bit(4)) return `${bit(3) ? "shift display" : "move cursor"} ${bit(2) ? "right" : "left"}`;
  if (bit(3)) return `display ${onOff(bit(2))}, cursor ${onOff(bit(1))}, blink ${onOff(bit(0))}`;
  if (bit(2)) return `entry mode: ${bit(1) ? "increment" : "decrement"}${bit(0) ? ", shift display" : ""}`;
  if (bit(1)) return "return home";
  return bit(0) ? "clear" : "no operation";
}

function graphicInstruction(code: number): string {
  if (code >> 6 === 0b01) return `column ${code & 0x3f}`;
  if (code >> 6 === 0b11) return `start line ${code & 0x3f}`;
  if (code >> 3 === 0b10111) return `page ${code & 0x07}`;
  if (code >> 1 === 0b0011111) return `display ${onOff((code & 1) === 1)}`;
  return `undefined instruction ${hex(code)}H`;
}

function status(value: number, isGraphic: boolean): string {
  const state = `status: ${value & BUSY ? "busy" : "ready"}`;
  if (!isGraphic) return `${state}, address ${hex(value & 0x7f)}H`;
  return `${state}, display ${onOff(!(value & GRAPHIC_OFF))}${value & GRAPHIC_RESET ? ", in reset" : ""}`;
}

function meaning({ isData, isRead, value }: Transfer, isGraphic: boolean): string {
  if (isData) {
    const isAscii = !isGraphic && value >= 0x20 && value <= 0x7d;
    return `${isRead ? "read" : "write"} ${hex(value)}H${isAscii ? ` "${String.fromCharCode(value)}"` : ""}`;
  }
  if (isRead) return status(value, isGraphic);
  return isGraphic ? graphicInstruction(value) : characterInstruction(value);
}

/** What a byte on the bus meant, in a few words. */
export function describeTransfer(transfer: Transfer, kind: "character" | "graphic"): string {
  return `${meaning(transfer, kind === "graphic")}${transfer.isLost ? " (lost)" : ""}`;
}
