import { isList, typeOf } from "./arguments";
import type { Processor } from "./processor";

type Settle = (value: unknown) => void;
type Executor = (resolve: Settle, reject: Settle) => void;

/**
 * A Promise whose callbacks wait in the board's event queue, as on Espruino. The engine's own would run them only
 * after the simulation has returned.
 */
export function createPromiseClass(processor: Processor, queue: (job: () => void) => void): object {
  return class Promise {
    #outcome: { isRejected: boolean; value: unknown } | undefined;
    #waiting: (() => void)[] = [];

    // What an executor decides takes effect only as an event, which leaves time to add a `catch`.
    constructor(executor: Executor) {
      if (executor === undefined) processor.fail("Function required in promise constructor");
      this.#follow(executor.bind(this), queue);
    }

    static resolve(value: unknown): Promise {
      return value instanceof Promise ? value : new Promise((resolve) => resolve(value));
    }

    static reject(reason: unknown): Promise {
      return new Promise((_, reject) => reject(reason));
    }

    static all(items: unknown[]): Promise {
      if (!isList(items)) processor.fail(`Expecting something iterable, got ${typeOf(items)}`, "TypeError");
      return new Promise((resolve, reject) => {
        const results = items.slice();
        let left = items.filter((item) => item instanceof Promise).length;
        if (left === 0) resolve(results);
        items.forEach((item, index) => {
          if (item instanceof Promise)
            item.then((value: unknown) => ((results[index] = value), --left === 0 && resolve(results)), reject);
        });
      });
    }

    then(onResolved: unknown, onRejected?: unknown): Promise {
      const next = new Promise(() => {});
      const react = (): void => {
        let { isRejected, value } = this.#outcome!;
        const handler = isRejected ? onRejected : onResolved;
        try {
          if (typeof handler === "function") [isRejected, value] = [false, handler.call(this, value)];
        } catch (error) {
          [isRejected, value] = [true, error];
        }
        next.#settle(isRejected, value);
      };
      if (this.#outcome) queue(react);
      else this.#waiting.push(react);
      return next;
    }

    catch(onRejected: unknown): Promise {
      return this.then(undefined, onRejected);
    }

    #follow(executor: Executor, schedule: (job: () => void) => void): void {
      let isDecided = false;
      const decide = (isRejected: boolean) => (value: unknown) => {
        if (isDecided) return;
        isDecided = true;
        schedule(() => this.#settle(isRejected, value));
      };
      try {
        executor(decide(false), decide(true));
      } catch (error) {
        decide(true)(error);
      }
    }

    #settle(isRejected: boolean, value: unknown): void {
      const { then } = Object(value);
      if (!isRejected && typeof then === "function") return this.#follow(then.bind(value), (job) => job());
      this.#outcome = { isRejected, value };
      if (isRejected && this.#waiting.length === 0) {
        const error = new processor.global.Error(`Unhandled promise rejection: ${String(value)}`);
        // The place to show is where the reason was thrown.
        throw Object.assign(error, { stack: Object(value).stack ?? error.stack });
      }
      this.#waiting.splice(0).forEach((react) => queue(react));
    }
  };
}
