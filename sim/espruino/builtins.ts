import { MISSING_GLOBALS, missingMembers, TYPED_ARRAYS, type MissingMember } from "../../common/standard-library";
import { isArrayBuffer, typeOf } from "./arguments";
import { defineMethods } from "./define-methods";
import { mirrorJson } from "./json";
import { numberText } from "./number-text";

type Global = typeof globalThis;

/** The engine's own `replace`, `split` and error messages read these. */
function isNeededByEngine({ type, side, name }: MissingMember): boolean {
  return (type === "RegExp" && side === "instance") || name === "name" || name === "stackTraceLimit";
}

function mirrorStrings({ String }: Global): void {
  const { fromCharCode } = String;
  const { toLowerCase, toUpperCase } = String.prototype;
  defineMethods(String, { fromCharCode: (...codes: number[]) => fromCharCode(...codes.map((code) => code & 0xff)) });
  defineMethods<string>(String.prototype, {
    // Bytes change case as Latin-1 does, and never into something wider than a byte.
    toLowerCase() {
      return this.replace(/[A-Z\xC0-\xDE]+/g, (letters) => toLowerCase.call(letters));
    },
    toUpperCase() {
      return this.replace(/[a-z\xE0-\xFE]+/g, (letters) => toUpperCase.call(letters));
    },
    // 0xA0 is no space: it ends "à" and "Р" in UTF-8.
    trim() {
      return this.replace(/^[\t-\r ]+|[\t-\r ]+$/g, "");
    },
  });
}

function mirrorTypedArray({ Array, Error }: Global, prototype: Uint8Array): void {
  const { set } = prototype;
  const { filter, slice } = Array.prototype;
  defineMethods<Uint8Array>(prototype, {
    filter,
    slice,
    set(given: ArrayLike<number> | ArrayBuffer | string, start = 0) {
      const source = isArrayBuffer(given) ? new Uint8Array(given) : given;
      if (typeof source !== "string" && typeof source?.length !== "number") {
        throw new Error(`First argument must be Array, not ${typeOf(source)}`);
      }
      const offset = start | 0;
      if (typeof source !== "string" && offset >= 0 && offset + source.length <= this.length) {
        return set.call(this, source, offset);
      }
      if (offset < 0) return;
      // Only a test can pass a character wider than a byte. It must not turn into ASCII.
      // Copied first, because the source may be a view of this array.
      const values: (string | number)[] = slice.call(source, 0, Math.max(0, this.length - offset));
      values.forEach(
        (value, index) =>
          (this[offset + index] = typeof source === "string" ? Math.min(source.charCodeAt(index), 0xff) : +value),
      );
    },
  });
}

/** On Espruino it has a length and elements, as its bytes do. */
function mirrorArrayBuffer({ ArrayBuffer, Object }: Global): void {
  const holderOf = (key: string | symbol, buffer: unknown): Uint8Array | undefined =>
    typeof key === "string" && /^(length|\d+)$/.test(key) && isArrayBuffer(buffer) ? new Uint8Array(buffer) : undefined;
  const elements = new Proxy(Object.create(Object.prototype), {
    get: (inherited, key, buffer) => Reflect.get(holderOf(key, buffer) ?? inherited, key),
    set(inherited, key, value, buffer) {
      const bytes = holderOf(key, buffer);
      return Reflect.set(bytes ?? inherited, key, value, bytes ?? buffer);
    },
  });
  Reflect.setPrototypeOf(ArrayBuffer.prototype, elements);
}

function mirrorConcat({ Array }: Global): void {
  const { concat } = Array.prototype;
  defineMethods<unknown[]>(Array.prototype, {
    // It stops at an undefined argument.
    concat(...items: unknown[]) {
      return concat.apply(this, items.includes(undefined) ? items.slice(0, items.indexOf(undefined)) : items);
    },
  });
}

function mirrorNumbers({ Math, Number }: Global): void {
  defineMethods<number>(Number.prototype, {
    toFixed(places = 0) {
      return numberText(+this, 10, Math.min(Math.max(places | 0, 0), 20));
    },
    toString(radix = 10) {
      return numberText(+this, radix);
    },
  });
  const { round } = Math;
  defineMethods(Math, { round: (value: number) => (value < 0 ? -round(-value) : round(value)) });
}

/**
 * Makes a fresh realm's standard library Espruino's: removes what Espruino lacks, and mirrors its commonest
 * differences. The caller must live in another realm, since this one loses Map, Symbol and much else; or else
 * `global` is a private object that shares the caller's prototypes, and then those keep all their members.
 */
export function restrictBuiltins(global: Global, sharesPrototypes = false): void {
  for (const member of sharesPrototypes ? [] : missingMembers(global)) {
    // A few constants, such as Number.EPSILON, cannot be deleted. The compiler refuses those.
    if (!isNeededByEngine(member)) Reflect.deleteProperty(member.holder, member.name);
  }
  for (const name of MISSING_GLOBALS) Reflect.deleteProperty(global, name);
  mirrorStrings(global);
  const typedPrototypes = sharesPrototypes
    ? TYPED_ARRAYS.map((name) => Reflect.get(global, name).prototype)
    : [Object.getPrototypeOf(global.Uint8Array.prototype)];
  for (const prototype of typedPrototypes) mirrorTypedArray(global, prototype);
  mirrorArrayBuffer(global);
  mirrorConcat(global);
  mirrorJson(global);
  mirrorNumbers(global);
}
