type Handler = ((value: unknown) => unknown) | undefined;
type Settle = (value: unknown) => void;

/**
 * A Promise whose callbacks wait in the board's event queue, as on Espruino. The engine's own would run them only
 * after the simulation has returned.
 */
export function createPromiseClass(queue: (job: () => void) => void): object {
  return class Promise {
    #outcome: { isRejected: boolean; value: unknown } | undefined;
    #waiting: (() => void)[] = [];
    #isHandled = false;

    constructor(executor: (resolve: Settle, reject: Settle) => void) {
      this.#follow(executor);
    }

    static resolve(value: unknown): Promise {
      return value instanceof Promise ? value : new Promise((resolve) => resolve(value));
    }

    static reject(reason: unknown): Promise {
      return new Promise((_, reject) => reject(reason));
    }

    static all(items: unknown[]): Promise {
      return new Promise((resolve, reject) => {
        const results = items.slice();
        let left = items.length;
        if (left === 0) resolve(results);
        items.forEach((item, index) =>
          Promise.resolve(item).then((value) => ((results[index] = value), --left === 0 && resolve(results)), reject),
        );
      });
    }

    then(onResolved: Handler, onRejected?: Handler): Promise {
      this.#isHandled = true;
      return new Promise((resolve, reject) => {
        const react = (): void => {
          const { isRejected, value } = this.#outcome!;
          const handler = isRejected ? onRejected : onResolved;
          try {
            if (typeof handler === "function") resolve(handler(value));
            else (isRejected ? reject : resolve)(value);
          } catch (error) {
            reject(error);
          }
        };
        if (this.#outcome) queue(react);
        else this.#waiting.push(react);
      });
    }

    catch(onRejected: Handler): Promise {
      return this.then(undefined, onRejected);
    }

    #follow(executor: (resolve: Settle, reject: Settle) => void): void {
      let isDecided = false;
      const decide = (isRejected: boolean) => (value: unknown) => {
        if (isDecided) return;
        isDecided = true;
        const { then } = Object(value);
        if (!isRejected && typeof then === "function") this.#follow(then.bind(value));
        else this.#settle(isRejected, value);
      };
      try {
        executor(decide(false), decide(true));
      } catch (error) {
        decide(true)(error);
      }
    }

    #settle(isRejected: boolean, value: unknown): void {
      this.#outcome = { isRejected, value };
      this.#waiting.splice(0).forEach((react) => queue(react));
      if (!isRejected) return;
      queue(() => {
        if (!this.#isHandled) throw value;
      });
    }
  };
}
