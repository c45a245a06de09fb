/** Adds methods as built-in ones are: replaceable, and unseen by `for...in`. */
export function defineMethods<This>(target: object, methods: object & ThisType<This>): void {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true, enumerable: false });
  }
}
