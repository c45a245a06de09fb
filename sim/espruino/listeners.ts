/** An object keeps its listeners in properties that start so. */
export const LISTENERS = "#on";

export function listenersOf(emitter: object, event: string): unknown[] {
  return Object.hasOwn(emitter, LISTENERS + event) ? Reflect.get(emitter, LISTENERS + event) : [];
}
