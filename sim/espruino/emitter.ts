import { defineMethods } from "./define-methods";
import type { Events } from "./events";
import { LISTENERS, listenersOf } from "./listeners";
import type { Processor } from "./processor";

const MOST_ARGUMENTS = 4;

/** On Espruino every object is an event emitter. Listeners run once the current code has finished. */
export function installEmitter(processor: Processor, E: object, events: Events): void {
  const { global } = processor;
  let isStopped = false;

  function check(emitter: unknown, event: unknown, expected = "String"): void {
    if (Object(emitter) !== emitter)
      processor.fail("Parent must be an object - not a String, Integer, etc", "TypeError");
    if (typeof event !== "string") processor.fail(`First argument must be ${expected}`, "TypeError");
  }

  const adder = (isFirst: boolean) =>
    function (this: object, event: string, listener: unknown): void {
      check(this, event);
      if (typeof listener !== "function" && typeof listener !== "string")
        processor.fail("Second argument must be a function or a String", "TypeError");
      const others = listenersOf(this, event);
      Reflect.set(
        this,
        LISTENERS + event,
        global.Array.prototype.concat(isFirst ? [listener, ...others] : [...others, listener]),
      );
    };

  defineMethods<object>(global.Object.prototype, {
    on: adder(false),
    addListener: adder(false),
    prependListener: adder(true),
    removeListener(event: string, listener: unknown) {
      check(this, event);
      const listeners = listenersOf(this, event);
      if (listeners.includes(listener)) listeners.splice(listeners.indexOf(listener), 1);
    },
    removeAllListeners(event?: string) {
      check(this, event ?? "", "String or undefined");
      for (const key of Object.keys(this))
        if (event === undefined ? key.startsWith(LISTENERS) : key === LISTENERS + event)
          Reflect.deleteProperty(this, key);
    },
    emit(event: string, ...values: unknown[]) {
      check(this, event);
      if (values.length > MOST_ARGUMENTS) processor.fail(`Too many arguments (>${MOST_ARGUMENTS})`, "TypeError");
      const listeners = listenersOf(this, event);
      if (listeners.length === 0) return;
      events.queue(() => {
        isStopped = false;
        for (const listener of [...listeners]) if (!isStopped) events.call(listener, values, this);
      });
    },
  });
  Object.assign(E, { stopEventPropagation: () => void (isStopped = true) });
}
