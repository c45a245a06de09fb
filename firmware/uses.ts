/**
 * Whether the program may use this option or method. `nematic build` replaces the call with false when the program
 * never names it, and so leaves out the code that serves it.
 */
export function uses(name: string): boolean {
  return name !== "";
}
