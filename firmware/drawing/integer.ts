// Arithmetic that gives the same whole numbers in JavaScript and in Lua with 32-bit integers and floats.

/** Drops the fraction. */
export function truncate(value: number): number {
  return value < 0 ? 0 - Math.floor(-value) : Math.floor(value);
}

/** Divides by a positive number, rounding down. */
export function divideDown(dividend: number, divisor: number): number {
  // A 32-bit float holds only 24 bits of the quotient, so the remainder corrects it.
  const estimate = Math.floor(dividend / divisor);
  return estimate + Math.floor((dividend - estimate * divisor) / divisor);
}

/** Divides, rounding toward zero. */
export function divide(dividend: number, divisor: number): number {
  const size = divideDown(Math.abs(dividend), Math.abs(divisor));
  return dividend < 0 === divisor < 0 ? size : 0 - size;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
