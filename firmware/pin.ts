/** An Espruino `Pin`, or a GPIO number. */
export type PinLike = number | { write(value: boolean): void };
