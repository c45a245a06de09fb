// Espruino's Graphics class, at one bit a dot. The drawing itself is in firmware/drawing.
import type { Layout } from "../../../firmware/drawing/surface";
import { defineMethods } from "../define-methods";
import { isBuffer, isObject } from "../arguments";
import { bytesOf, toInteger } from "./arguments";
import { CALL_US } from "./costs";
import { fontMethods } from "./fonts";
import { geometryMethods } from "./geometry";
import { createImage, imageMethods } from "./images";
import { settingMethods } from "./settings";
import { shapeMethods } from "./shapes";
import { addState, type GraphicsHost, type GraphicsState, type Method, realmObject, stateOf } from "./state";
import { textMethods } from "./text";

export type { GraphicsHost } from "./state";

const MAX_SIDE = 0x7fff;
const REAL_DEPTHS = [1, 2, 4, 8, 16, 24, 32];
const UNSIMULATED_OPTIONS = ["zigzag", "interleavex"];
/** The rest of what Espruino 2v29 has on the Nucleo-F401RE. */
const UNSIMULATED_METHODS = ["asBMP", "asURL", "dump", "floodFill", "getVectorFontPolys", "setFontPBF", "setTheme"];
const THEME = { fg: -1, bg: 0, fg2: -1, bg2: 0, fgH: -1, bgH: 0, dark: true };

type NativeFunction = (this: object, ...values: unknown[]) => unknown;

function layoutFrom(host: GraphicsHost, size: unknown[], options: Record<string, unknown>): Layout {
  const { Error } = host.global;
  const [width, height, depth] = size.map(toInteger);
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) throw new Error("Invalid Size");
  if (!REAL_DEPTHS.includes(depth)) throw new Error("Invalid BPP");
  if (depth !== 1) host.unsupported(`Graphics.createArrayBuffer with ${depth} bits a dot`);
  for (const name of UNSIMULATED_OPTIONS)
    if (options[name]) host.unsupported(`Graphics.createArrayBuffer with ${name}`);
  const verticalBytes = Boolean(options.vertical_byte);
  if (verticalBytes && height % 8 !== 0) throw new Error("height must be a multiple of 8 when using vertical_byte");
  return { width, height, verticalBytes, highBitFirst: options.msb === undefined || Boolean(options.msb) };
}

/** A program may swap `buffer` for another at any time. */
function followBuffer(state: GraphicsState): void {
  const { buffer } = state.instance;
  if (buffer === state.buffer) return;
  state.buffer = buffer;
  state.surface.bytes = isBuffer(buffer) ? bytesOf(buffer) : new Uint8Array();
}

/** The `Graphics` constructor for one realm. */
export function createGraphicsClass(host: GraphicsHost): object {
  const builtIns = Object.create(host.global.Object.prototype);
  const prototype = Object.create(builtIns);
  const inRealm = <Native>(native: Native): Native => Object.setPrototypeOf(native, host.global.Function.prototype);

  // On Espruino only an instance finds a built-in method: `Graphics.prototype.drawLine` is undefined.
  function defineBuiltIn(name: string, native: NativeFunction): void {
    Object.defineProperty(builtIns, name, {
      get() {
        return this === prototype ? undefined : native;
      },
      set(value) {
        Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
      },
    });
  }

  function toNative(method: Method): NativeFunction {
    return function (...values) {
      host.spend(CALL_US);
      const state = stateOf(this);
      if (!state) return undefined;
      followBuffer(state);
      state.surface.dotsWritten = 0;
      return method(state, ...values);
    };
  }

  function createArrayBuffer(width: unknown, height: unknown, depth: unknown, optionsArgument: unknown): object {
    host.spend(CALL_US);
    const options = isObject(optionsArgument) ? optionsArgument : {};
    const layout = layoutFrom(host, [width, height, depth], options);
    if (options.buffer !== undefined && !isBuffer(options.buffer)) {
      throw new host.global.Error(`'buffer' should be ArrayBuffer, got ${typeof options.buffer}`);
    }
    const instance = Object.create(prototype);
    instance.buffer = options.buffer ?? new host.global.ArrayBuffer(Math.ceil((layout.width * layout.height) / 8));
    addState(host, instance, layout);
    return instance;
  }

  const Graphics = inRealm(function Graphics() {});
  Graphics.prototype = prototype;
  const statics: Record<string, NativeFunction> = {
    createArrayBuffer,
    createImage(picture) {
      host.spend(CALL_US);
      return createImage(host, picture);
    },
    createCallback: () => host.unsupported("Graphics.createCallback"),
    // Only a board with a display of its own has one.
    getInstance: () => undefined,
  };
  Object.values(statics).forEach(inRealm);
  defineMethods(Graphics, statics);

  const methods = {
    ...settingMethods,
    ...shapeMethods,
    ...geometryMethods,
    ...fontMethods,
    ...textMethods,
    ...imageMethods,
  };
  for (const name of UNSIMULATED_METHODS) methods[name] = () => host.unsupported(`Graphics.${name}`);
  for (const [name, method] of Object.entries(methods)) defineBuiltIn(name, inRealm(toNative(method)));
  defineMethods(prototype, { constructor: Graphics });
  Object.defineProperty(builtIns, "theme", { get: () => realmObject(host, { ...THEME }) });
  return Graphics;
}
