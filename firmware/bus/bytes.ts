/** A byte array indexed from 0. As on Espruino, `set` also takes a string of bytes. */
export type Bytes = Uint8Array & { set(source: string, offset?: number): void };
