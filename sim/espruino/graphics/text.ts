// The methods of Graphics for fonts and text.
import { clamp } from "../../../firmware/drawing/integer";
import { drawText, type Font, measureText, type TextStyle } from "../../../firmware/drawing/text";
import { byteReader, toInteger } from "./arguments";
import { FILLED_DOT_US, GLYPH_DOT_US } from "./costs";
import { type FontChoice, type GraphicsState, type Method, realmObject } from "./state";

/** Espruino's built-in font can be measured, though its dots are not here. */
const BLANK_4X6: Font = { bitmap: () => 0, firstCode: 0, width: 4, height: 6 };
const VECTOR = "Vector";
const MAX_SIZE = 4095;
const MAX_AXIS_SIZE = 63;

function scalesOf({ size }: FontChoice): { scaleX: number; scaleY: number } {
  const [scaleX, scaleY = scaleX] = size.split("x").map(Number);
  return { scaleX, scaleY };
}

function sizeOf(state: GraphicsState, value: unknown): string {
  if (typeof value === "string" && value.includes("x")) {
    return value
      .split("x", 2)
      .map((axis) => clamp(toInteger(axis), 0, MAX_AXIS_SIZE))
      .join("x");
  }
  if (toInteger(value) > MAX_SIZE) state.host.unsupported(`Graphics.setFont with a size over ${MAX_SIZE}`);
  return String(Math.max(toInteger(value), 1));
}

function choose(state: GraphicsState, font: FontChoice): unknown {
  state.font = font;
  return state.instance;
}

function styleOf({ host, font, alignment }: GraphicsState, method: string): TextStyle {
  if (font.name === VECTOR) host.unsupported(`Graphics.${method} in the built-in Vector font`);
  const { scaleX, scaleY } = scalesOf(font);
  if (scaleY === 0) host.unsupported(`Graphics.${method} in a font scaled to no height`);
  const { alignX, alignY, quarterTurns } = alignment;
  return { font: font.custom ?? BLANK_4X6, scaleX, scaleY, alignX, alignY, quarterTurns };
}

function textOf({ host }: GraphicsState, method: string, value: unknown): string {
  const text = host.global.String(value);
  if (text.includes("\0")) host.unsupported(`Graphics.${method} with an image in the text`);
  // Espruino's strings are bytes: it cuts a wider character to its lowest eight bits.
  return text.replace(/[\u0100-\uffff]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) & 0xff));
}

function spendOnText({ host, surface }: GraphicsState, style: TextStyle, text: string): void {
  if (surface.dotsWritten === 0) return;
  const scale = Math.max(style.scaleX * style.scaleY, 1);
  const { width, height } = measureText(style, text);
  const covered = Math.min(width * height, surface.layout.width * surface.layout.height);
  const glyphUs = (covered * GLYPH_DOT_US.read + surface.dotsWritten * GLYPH_DOT_US.written) / scale;
  host.spend(glyphUs + surface.dotsWritten * FILLED_DOT_US.vertical);
}

export const textMethods: Record<string, Method> = {
  setFontBitmap: (state) => choose(state, { name: "4x6", size: "1" }),
  setFontVector: (state, size) => choose(state, { name: VECTOR, size: sizeOf(state, toInteger(size)) }),
  setFontCustom(state, bitmap, first, width, packedHeight) {
    const { Error } = state.host.global;
    const firstCode = toInteger(first);
    if (typeof bitmap !== "string") throw new Error("Font bitmap must be a String");
    if (firstCode < 0 || firstCode > 0xff) throw new Error("First character out of range");
    if (typeof width !== "string" && !Number.isInteger(width)) {
      throw new Error("Font width must be a String or an integer");
    }
    // From the lowest byte up: the height, the scale, the bits a dot.
    const packed = toInteger(packedHeight);
    if (packed >> 16 > 1) state.host.unsupported("Graphics.setFontCustom with more than 1 bit a dot");
    const widths = typeof width === "string" ? width : undefined;
    const custom = { bitmap: byteReader(bitmap), firstCode, height: packed & 0xff, width: toInteger(width), widths };
    return choose(state, { name: "Custom", custom, size: sizeOf(state, (packed >> 8) & 0xff) });
  },
  setFont(state, id, sizeArgument) {
    if (typeof id !== "string") return undefined;
    const [name, suffix] = id.split(":");
    const isVector = name.startsWith(VECTOR);
    const sizeInName = isVector && name !== VECTOR ? name.slice(VECTOR.length) : undefined;
    const size = sizeOf(state, suffix ?? sizeInName ?? toInteger(sizeArgument));
    if (isVector) return choose(state, { name: VECTOR, size });
    if (name === "" || name === "4x6") return choose(state, { name: "4x6", size });
    const setter = state.instance[`setFont${name}`];
    if (typeof setter !== "function") throw new state.host.global.Error(`Unknown font "${name}"`);
    setter.call(state.instance);
    return choose(state, { ...state.font, size });
  },
  getFont: ({ font }) => (font.size === "1" ? font.name : `${font.name}:${font.size}`),
  getFontHeight({ font }) {
    return scalesOf(font).scaleY * (font.name === VECTOR ? 1 : (font.custom ?? BLANK_4X6).height);
  },
  setFontAlign(state, x, y, quarterTurns) {
    state.alignment = {
      alignX: clamp(toInteger(x), -1, 1),
      alignY: clamp(toInteger(y), -1, 1),
      quarterTurns: clamp(toInteger(quarterTurns), 0, 3),
    };
    return state.instance;
  },
  stringWidth: (state, value) => measureText(styleOf(state, "stringWidth"), textOf(state, "stringWidth", value)).width,
  stringMetrics(state, value) {
    const size = measureText(styleOf(state, "stringMetrics"), textOf(state, "stringMetrics", value));
    const { width, height, hasMissingGlyphs: unrenderableChars } = size;
    return realmObject(state.host, { width, height, unrenderableChars, imageCount: 0, maxImageHeight: 0 });
  },
  drawString(state, value, x, y, solid) {
    if (state.font.name === "4x6") state.host.unsupported("Graphics.drawString in the built-in 4x6 font");
    const style = styleOf(state, "drawString");
    const text = textOf(state, "drawString", value);
    drawText(state.surface, style, text, toInteger(x), toInteger(y), Boolean(solid));
    spendOnText(state, style, text);
    return state.instance;
  },
};
