/** A `Pin`, or a GPIO number. */
export type PinLike = Pin | number;
/** A byte, a string of bytes, or a list or repetition of these. */
export type Data = number | string | ArrayBuffer | ArrayLike<Data> | { data: Data; count: number };
/** What only the program knows the type of. */
export type Unchecked = any; // eslint-disable-line @typescript-eslint/no-explicit-any
