// Espruino has one way to write a value out, in a few styles: for `print`, for JSON, and as source.
import { isArrayBuffer, isBuffer, isNumeric, isObject, isPin, typeOf } from "./arguments";
import { numberText } from "./number-text";
import { withoutSteps } from "./steps";

interface Style {
  /** Set for the console, which also shows functions, `undefined` and the names of classes that it finds here. */
  global?: object;
  /** Keys have quotes only if they need them. */
  hasBareKeys?: boolean;
  /** Pins have quotes, and what is not finite is null. */
  isJson?: boolean;
  /** Puts every item on a line of its own. */
  indent?: string;
}

type Entry = [label: string, value: unknown, key: string];

const KEYS_ON_LINE = 4;
const ESCAPES: Record<string, string> = { "\n": "n", "\t": "t", "\b": "b", "\f": "f", "\r": "r", "\\": "\\", '"': '"' };
const BARE_KEY = /^([A-Za-z_$][\w$]*|\d+)$/;

function quote(text: string, isStrict = false): string {
  const escape = (character: string, at: number): string => {
    const code = character.charCodeAt(0);
    const hex = code.toString(16).toUpperCase();
    if (character in ESCAPES) return `\\${ESCAPES[character]}`;
    if (isStrict || code > 0xff) return `\\u${hex.padStart(4, "0")}`;
    if (character === "\v") return "\\v";
    return code < 8 && !/[0-7]/.test(text.charAt(at + 1)) ? `\\${code}` : `\\x${hex.padStart(2, "0")}`;
  };
  return `"${text.replace(/[^ -~]|["\\]/g, escape)}"`;
}

/** Getters are passed over, so nothing runs. */
function dataOf(object: object): [key: string, value: unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([, property]) => property.enumerable && "value" in property)
    .map(([key, { value }]) => [key, value]);
}

class Writer {
  private readonly open: unknown[] = [];
  private readonly space: string;

  constructor(private readonly style: Style) {
    this.space = style.global || style.indent ? " " : "";
  }

  write(value: unknown, key = ""): string {
    const { global, isJson, hasBareKeys } = this.style;
    if (value === undefined) return global ? "undefined" : "null";
    if (typeof value === "string") return quote(value, isJson && !hasBareKeys);
    if (typeof value === "number") return isJson && !Number.isFinite(value) ? "null" : numberText(value);
    if (typeof value === "function")
      return isJson ? "undefined" : withoutSteps(Function.prototype.toString.call(value));
    if (typeof value !== "object" || value === null) return String(value);
    if (isPin(value)) return isJson ? quote(String(value)) : String(value);
    if (this.open.includes(value)) return " ... ";
    this.open.push(value);
    const text = isObject(value) ? this.object(value, key) : isBuffer(value) ? this.buffer(value) : this.array(value);
    this.open.pop();
    return text;
  }

  private buffer(buffer: ArrayBuffer | Uint8Array): string {
    const numbers = Array.from(isArrayBuffer(buffer) ? new Uint8Array(buffer) : buffer);
    const items = numbers.map((number) => this.write(number)).join(`,${this.space}`);
    if (!this.style.global) return `[${items}]`;
    if (numbers.every((number) => number === 0)) return `new ${typeOf(buffer)}(${numbers.length})`;
    return isArrayBuffer(buffer) ? `new Uint8Array([${items}]).buffer` : `new ${typeOf(buffer)}([${items}])`;
  }

  private array(array: object): string {
    const items = Array.from(array as unknown[], (item, index): Entry => ["", item, String(index)]);
    const named = this.space ? this.entries(array).filter(([, , key]) => !/^\d+$/.test(key)) : [];
    return `[${this.list([...items, ...named])}]`;
  }

  private object(object: Record<string, unknown>, key: string): string {
    const { global } = this.style;
    if (!global && typeof object.toJSON === "function") {
      const replacement: unknown = object.toJSON(key);
      if (replacement !== object) return this.write(replacement);
    }
    const type: unknown = Object.getPrototypeOf(object)?.constructor;
    if (!global || typeof type !== "function" || type.name === "Object") return `{${this.list(this.entries(object))}}`;
    const isNamed = Object.getOwnPropertyDescriptor(global, type.name)?.value === type;
    let owner: object | null = object;
    while (owner && !Object.hasOwn(owner, "toString")) owner = Object.getPrototypeOf(owner);
    const hasOwnWords = owner !== null && Object.getPrototypeOf(owner) !== null;
    return (isNamed ? `${type.name}: ` : "") + (hasOwnWords ? String(object) : `{${this.list(this.entries(object))}}`);
  }

  private entries(object: object): Entry[] {
    const { global, isJson, hasBareKeys } = this.style;
    const label = (key: string): string => (hasBareKeys && BARE_KEY.test(key) ? key : this.write(key));
    return dataOf(object)
      .filter(([, value]) => global || (value !== undefined && !(isJson && typeof value === "function")))
      .map(([key, value]) => [`${label(key)}:${this.space}`, value, key]);
  }

  /** At the console, numbers share a line, and anything longer has its own. */
  private list(entries: Entry[]): string {
    const { global, indent } = this.style;
    const newLine = (depth: number): string => `\n${(indent || "  ").repeat(depth)}`;
    let [wasLong, keysOnLine] = [false, 0];
    const items = entries.map(([label, value, key]) => {
      const isLong = Boolean(indent || (global && value !== undefined && value !== null && !isNumeric(value)));
      const breaks = isLong || wasLong || (global && label && ++keysOnLine > KEYS_ON_LINE);
      if (breaks) keysOnLine = 0;
      wasLong = isLong;
      return (breaks ? newLine(this.open.length) : "") + label + this.write(value, key);
    });
    return this.space + items.join(`,${this.space}`) + (wasLong ? newLine(this.open.length - 1) : "") + this.space;
  }
}

export function valueText(value: unknown, style: Style): string {
  return new Writer(style).write(value);
}
