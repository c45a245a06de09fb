// Espruino's Graphics class, at one bit a dot. The drawing itself is in firmware/drawing.
import type { Layout } from "../../firmware/drawing/surface";
import { defineMethods } from "./define-methods";
import { bytesOf, isBuffer, isObject, toInteger } from "./graphics/arguments";
import { CALL_US } from "./graphics/costs";
import { createImage, imageMethods } from "./graphics/images";
import { settingMethods } from "./graphics/settings";
import { shapeMethods } from "./graphics/shapes";
import { createState, type GraphicsHost, type GraphicsState, type Method } from "./graphics/state";
import { textMethods } from "./graphics/text";

export type { GraphicsHost } from "./graphics/state";

const MAX_SIDE = 0x7fff;
const REAL_DEPTHS = [1, 2, 4, 8, 16, 24, 32];
const UNSIMULATED_OPTIONS = ["zigzag", "interleavex"];
/** The rest of what Espruino 2v29 has on the Nucleo-F401RE. */
const UNSIMULATED_METHODS = [
  ...["asBMP", "asImage", "asURL", "blit", "dump", "floodFill", "getFonts", "getVectorFontPolys", "imageMetrics"],
  ...["quadraticBezier", "setFontPBF", "setTheme", "transformVertices", "wrapString"],
];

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
  const states = new WeakMap<object, GraphicsState>();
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
      const state = states.get(this);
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
    states.set(instance, createState(host, instance, layout));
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
    getInstance: () => host.unsupported("Graphics.getInstance"),
  };
  Object.values(statics).forEach(inRealm);
  defineMethods(Graphics, statics);

  const layoutOf = (value: object): Layout | undefined => states.get(value)?.surface.layout;
  const methods = { ...settingMethods, ...shapeMethods, ...textMethods, ...imageMethods(layoutOf) };
  for (const name of UNSIMULATED_METHODS) methods[name] = () => host.unsupported(`Graphics.${name}`);
  for (const [name, method] of Object.entries(methods)) defineBuiltIn(name, inRealm(toNative(method)));
  defineMethods(prototype, { constructor: Graphics });
  Object.defineProperty(builtIns, "theme", { get: () => host.unsupported("Graphics.theme") });
  return Graphics;
}
