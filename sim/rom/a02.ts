import { type Chart, createRom, dotsByCode } from "./rom";
import { A02_SHEET } from "./sheets/a02";

const CHART: Chart = {
  0x10: "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
  0x50: "PQRSTUVWXYZ[\\]^_",
  0x70: "pqrstuvwxyz{|}~⌂",
  0x80: "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
  0x90: "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
  0xa0: "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
  0xb0: "°±²³₧µ¶·ω¹º»¼½¾¿",
  0xc0: "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
  0xd0: "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
  0xe0: "àáâãäåæçèéêëìíîï",
  0xf0: "ðñòóôõö÷øùúûüýþÿ",
};

const DOTS = dotsByCode(A02_SHEET);

/** Hitachi A02. */
export const A02 = createRom(CHART, (code) => DOTS.get(code));
