// How Espruino's own functions read their arguments.
import type { Processor } from "./processor";

/** Pins are objects here, and numbers on a board. They carry this. */
export const IS_PIN = Symbol("pin");

export function isPin(value: unknown): boolean {
  return typeof value === "object" && value !== null && IS_PIN in value;
}

export function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "boolean" || isPin(value);
}

/** It may belong to another realm. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === "[object ArrayBuffer]";
}

export function isBuffer(value: unknown): value is ArrayBuffer | Uint8Array {
  return ArrayBuffer.isView(value) || isArrayBuffer(value);
}

export function isList(value: unknown): boolean {
  return typeof value === "string" || Array.isArray(value) || isBuffer(value);
}

/** An object that is no array, buffer or pin. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !isList(value) && !isPin(value);
}

export function toInteger(value: unknown): number {
  return Number(value) | 0;
}

/** As the firmware's messages name it. */
export function typeOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (isPin(value)) return "Pin";
  return isObject(value) ? "Object" : Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** An object of settings, which may be left out. */
export function readOptions(processor: Processor, options: unknown, known: string[]): Record<string, unknown> {
  if (options === undefined) return {};
  if (!isObject(options)) processor.fail(`Expecting Object or undefined, got ${typeOf(options)}`);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  return unknown === undefined ? options : processor.fail(`Unknown option "${unknown}"`);
}
