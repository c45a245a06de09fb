/**
 * What the stand-in has put on the global object was made in the simulator's realm. This gives it the prototypes of
 * the program's, so that it is an `Object` there, with `on` and `emit`.
 */
export function adoptGlobals(global: typeof globalThis): void {
  const theirs = new Map<unknown, object>([
    [Object.prototype, global.Object.prototype],
    [Function.prototype, global.Function.prototype],
  ]);
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(global))) {
    for (const object of [value, value?.prototype]) {
      const prototype = Object(object) === object && theirs.get(Object.getPrototypeOf(object));
      if (prototype) Object.setPrototypeOf(object, prototype);
    }
  }
}
