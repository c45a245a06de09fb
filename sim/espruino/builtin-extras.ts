// What Espruino adds to the standard types.
import { clip } from "./arithmetic";
import { defineMethods } from "./define-methods";
import type { Processor } from "./processor";

export function addExtras(processor: Processor): void {
  const { global } = processor;
  defineMethods<object>(global.Object.prototype, {
    clone() {
      if (Array.isArray(this)) return this.slice();
      if (typeof this !== "object") return this;
      return Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
    },
  });
  defineMethods(global.Math, { clip, wrap: (value: number, size: number) => (size < 0 ? 0 : value % size) });
  processor.markUnsupported(global, "", "InternalError Uint24Array");
  processor.markUnsupported(global.Function.prototype, "Function.", "replaceWith");
  processor.markUnsupported(global.String.prototype, "String.", "removeAccents");
}
