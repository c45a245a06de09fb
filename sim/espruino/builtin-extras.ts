// What Espruino adds to the standard types.
import { defineMethods } from "./define-methods";

type Global = typeof globalThis;
type Listener = (...values: unknown[]) => void;

/** On Espruino every object is an event emitter. */
function addEvents(global: Global): void {
  const emitters = new WeakMap<object, Map<string, Listener[]>>();
  const listenersOf = (emitter: object, event: string): Listener[] => emitters.get(emitter)?.get(event) ?? [];
  const setListeners = (emitter: object, event: string, listeners: Listener[]): void =>
    void emitters.set(emitter, (emitters.get(emitter) ?? new Map()).set(event, listeners));

  function on(this: object, event: string, listener: Listener): void {
    setListeners(this, event, [...listenersOf(this, event), listener]);
  }
  defineMethods<object>(global.Object.prototype, {
    on,
    addListener: on,
    prependListener(event: string, listener: Listener) {
      setListeners(this, event, [listener, ...listenersOf(this, event)]);
    },
    removeListener(event: string, listener: Listener) {
      const others = listenersOf(this, event).filter((other) => other !== listener);
      setListeners(this, event, others);
    },
    removeAllListeners(event?: string) {
      if (event === undefined) emitters.delete(this);
      else setListeners(this, event, []);
    },
    // Listeners run once the current code has finished.
    emit(event: string, ...values: unknown[]) {
      for (const listener of listenersOf(this, event)) global.setTimeout(() => listener.apply(this, values), 0);
    },
  });
}

function notSimulated(global: Global, name: string): () => never {
  return function () {
    throw new global.Error(`${name} is not simulated`);
  };
}

export function addExtras(global: Global): void {
  addEvents(global);
  defineMethods<object>(global.Object.prototype, {
    clone() {
      if (Array.isArray(this)) return this.slice();
      if (typeof this.valueOf() !== "object") return this.valueOf();
      return Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
    },
  });
  defineMethods(global.Math, {
    clip: (value: number, min: number, max: number) => Math.min(Math.max(value, min), max),
    wrap: (value: number, size: number) => (size < 0 ? 0 : value % size),
    randInt: (range = 0) => (global.Math.random() * (range > 0 ? range : 2 ** 32)) | 0,
  });
  const unsimulated: [holder: object, owner: string, name: string][] = [
    [global, "", "InternalError"],
    [global, "", "Uint24Array"],
    [global.Date.prototype, "Date.", "getIsDST"],
    [global.Date.prototype, "Date.", "toLocalISOString"],
    [global.Function.prototype, "Function.", "replaceWith"],
    [global.String.prototype, "String.", "removeAccents"],
  ];
  for (const [holder, owner, name] of unsimulated)
    defineMethods(holder, { [name]: notSimulated(global, owner + name) });
}
