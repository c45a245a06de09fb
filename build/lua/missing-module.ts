/** Why a name that starts with "nematic" is no module for NodeMCU. */
export function missingModule(name: string, known: string[]): string {
  if (/^nematic.HD44780$/.test(name)) return `"${name}" is for Espruino only; use "${name.replace("HD44780", "char")}"`;
  return `there is no module "${name}"; the library has ${known.join(", ")}`;
}
