// What Espruino 2v29 has of JavaScript's standard library. The compiler refuses the rest and the simulator removes it.
// test/firmware/language.test.js checks every name, present or absent, against the real firmware.

function names(list: string): string[] {
  return list.trim().split(/\s+/);
}

export const TYPED_ARRAYS = names(`
  Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array`);

export const ERRORS = names("Error ReferenceError SyntaxError TypeError");

/** Standard globals that Espruino lacks. */
export const MISSING_GLOBALS = names(`
  AggregateError AsyncDisposableStack Atomics BigInt BigInt64Array BigUint64Array DisposableStack EvalError
  FinalizationRegistry Float16Array Intl Iterator Map Proxy RangeError Reflect Set SharedArrayBuffer SuppressedError
  Symbol Temporal URIError WeakMap WeakRef WeakSet WebAssembly decodeURI encodeURI escape unescape`);

interface Members {
  statics: string[];
  /** Methods and properties of instances, besides those that everything gets from `Object`. */
  instance: string[];
}

function members(statics: string, instance: string): Members {
  return { statics: statics ? names(statics) : [], instance: instance ? names(instance) : [] };
}

const TYPED_ARRAY = members(
  "",
  `buffer byteLength byteOffset every fill filter find findIndex forEach includes indexOf join map reduce reverse set
   slice some sort subarray`,
);

/** The standard members that Espruino has, by global. */
export const STANDARD_LIBRARY: Record<string, Members> = {
  Object: members(
    `assign create defineProperties defineProperty entries fromEntries getOwnPropertyDescriptor
     getOwnPropertyDescriptors getOwnPropertyNames getPrototypeOf keys setPrototypeOf values`,
    "__proto__ constructor hasOwnProperty length toString valueOf",
  ),
  Function: members("", "apply bind call"),
  Array: members(
    "isArray",
    `concat every fill filter find findIndex forEach includes indexOf join map pop push reduce reverse shift slice some
     sort splice unshift`,
  ),
  String: members(
    "fromCharCode",
    `charAt charCodeAt concat endsWith includes indexOf lastIndexOf match padEnd padStart repeat replace replaceAll
     slice split startsWith substr substring toLowerCase toUpperCase trim`,
  ),
  Number: members("MAX_VALUE MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY", "toFixed"),
  Boolean: members("", ""),
  Math: members(
    `E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 abs acos asin atan atan2 ceil cos exp floor log max min pow random round
     sign sin sqrt tan`,
    "",
  ),
  JSON: members("parse stringify", ""),
  Date: members(
    "now parse",
    `getDate getDay getFullYear getHours getMilliseconds getMinutes getMonth getSeconds getTime getTimezoneOffset setDate
     setFullYear setHours setMilliseconds setMinutes setMonth setSeconds setTime toISOString toJSON toUTCString`,
  ),
  RegExp: members("", "exec flags lastIndex source test"),
  Promise: members("all reject resolve", "catch then"),
  ArrayBuffer: members("", "byteLength"),
  DataView: members(
    "",
    `buffer byteLength byteOffset getFloat32 getFloat64 getInt16 getInt32 getInt8 getUint16 getUint32 getUint8
     setFloat32 setFloat64 setInt16 setInt32 setInt8 setUint16 setUint32 setUint8`,
  ),
  ...Object.fromEntries(ERRORS.map((name) => [name, members("", "message stack")])),
  ...Object.fromEntries(TYPED_ARRAYS.map((name) => [name, TYPED_ARRAY])),
};

/** An object and those that it inherits from, short of what all objects and all functions share. */
function chain(object: object | null | undefined, global: typeof globalThis): object[] {
  if (object === null || object === undefined) return [];
  const parent = Object.getPrototypeOf(object);
  const isShared = parent === global.Object.prototype || parent === global.Function.prototype;
  return [object, ...(isShared ? [] : chain(parent, global))];
}

export interface MissingMember {
  /** The global that it belongs to, such as `Array`. */
  type: string;
  side: keyof Members;
  name: string;
  holder: object;
}

/** The members that a JavaScript engine's standard types have and Espruino's lack. */
export function missingMembers(global: typeof globalThis): MissingMember[] {
  const universal = [...STANDARD_LIBRARY.Object.instance, "prototype"];
  return Object.entries(STANDARD_LIBRARY).flatMap(([type, present]) => {
    const owner = Reflect.get(global, type);
    return (["statics", "instance"] as const).flatMap((side) =>
      chain(side === "statics" ? owner : owner.prototype, global).flatMap((holder) =>
        Object.getOwnPropertyNames(holder)
          .filter((name) => !present[side].includes(name) && !universal.includes(name))
          .map((name) => ({ type, side, name, holder })),
      ),
    );
  });
}
