const MOST_PLACES = 11;
/** Digits stop when less than this is left, and a number this close below an integer is that integer. */
const NEGLIGIBLE = 1e-7;
const NUDGE = 1e-8;
const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";
const { toString } = Number.prototype;

function placesOf(fraction: number, radix: number, count: number | undefined): string {
  let places = "";
  let rest = fraction * radix;
  while (count === undefined ? places.length < MOST_PLACES && rest > NEGLIGIBLE : places.length < count) {
    const digit = Math.floor(rest + (places.length + 1 === count ? 0.5 : NUDGE));
    rest = (rest - digit) * radix;
    places += DIGITS[Math.min(digit, radix - 1)];
  }
  return places && `.${places}`;
}

/**
 * A number as Espruino writes it: cut off after 11 places, or with `count` of them. Only the last of those is rounded,
 * and nothing carries from it, so 21.96 to one place is 21.9.
 */
export function numberText(value: number, radix = 10, count?: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0) return `-${numberText(-value, radix, count)}`;
  const [mantissa, exponent] = value.toExponential().split("e");
  if (radix === 10 && count === undefined && value > 0 && (value < 1e-6 || value >= 1e21))
    return `${numberText(Number(mantissa))}e${exponent}`;
  const whole = Math.floor(value + NEGLIGIBLE);
  return toString.call(whole, radix) + placesOf(Math.max(value - whole, 0), radix, count);
}
