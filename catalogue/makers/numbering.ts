// What the makers' part numbers have in common.
import { InputError } from "../../common/input-error";
import type { Backlight, Details, Glass } from "../part";

export const NORMAL = { min: 0, max: 50 };
export const WIDE = { min: -20, max: 70 };
/** Stands for any letter, as on the datasheets' covers. */
const ANY = "X";

export function lookUp<Value>(
  table: Record<string, Value>,
  letter: string | undefined,
  field: string,
): Value | undefined {
  if (letter === undefined || letter === ANY) return undefined;
  if (letter in table) return table[letter];
  throw new InputError(`"${letter}" is no ${field} letter; the letters are ${Object.keys(table).join(", ")}`);
}

/** Another serial is another circuit board, whose supply pins may be the other way round. */
export function checkSerial(serial: string, known: string): void {
  if (serial === "" || serial === known) return;
  throw new InputError(
    `the datasheet covers the version that ends in ${known}, not "${serial}", whose pins may differ`,
  );
}

/** The decoder for a module whose datasheet covers one version only. */
export function oneVersion(serial: string, glass: Glass, backlight: Backlight): (code: string) => Details {
  return (code) => {
    checkSerial(code, serial);
    return { rom: code === serial ? "japanese" : undefined, glass, backlight, temperature: WIDE, doubts: [] };
  };
}
