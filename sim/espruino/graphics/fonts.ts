// The methods of Graphics that choose a font and its alignment.
import { clamp } from "../../../firmware/drawing/integer";
import { byteReader, toInteger } from "./arguments";
import { GLYPH_DOT_US } from "./costs";
import { typeface4x6 } from "./font-4x6";
import { vectorTypeface } from "./font-vector";
import { type FontChoice, type GraphicsState, type Method, realmArray } from "./state";
import { bitmapTypeface, type Scales, type Typeface } from "./typeface";

const VECTOR = "Vector";
const FONT_SETTER = /^setFont(?!(?:Bitmap|Align|PBF|Custom)$)(.+)$/;
const MAX_SIZE = 4095;
const MAX_AXIS_SIZE = 63;

function scalesOf({ size }: FontChoice): Scales {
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

export function typefaceOf(font: FontChoice): Typeface {
  if (font.custom) return bitmapTypeface(font.custom, scalesOf(font), GLYPH_DOT_US.readCustom);
  return font.name === VECTOR ? vectorTypeface(scalesOf(font)) : typeface4x6(scalesOf(font));
}

export const fontMethods: Record<string, Method> = {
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
  getFontHeight: ({ font }) => typefaceOf(font).height,
  getFonts({ host, instance }) {
    const namesIn = (holder: object): string[] =>
      Object.keys(holder).flatMap((key) => FONT_SETTER.exec(key)?.slice(1) ?? []);
    return realmArray(host, ["4x6", ...namesIn(instance), ...namesIn(Object.getPrototypeOf(instance)), VECTOR]);
  },
  setFontAlign(state, x, y, quarterTurns) {
    state.alignment = {
      alignX: clamp(toInteger(x), -1, 1),
      alignY: clamp(toInteger(y), -1, 1),
      quarterTurns: clamp(toInteger(quarterTurns), 0, 3),
    };
    return state.instance;
  },
};
