/** Bytes as they are, or a string as Espruino holds it: one byte a character. */
export function toBytes(contents, label) {
  if (typeof contents !== "string") return Buffer.from(contents);
  const wide = /[\u{100}-\u{10ffff}]/u.exec(contents);
  if (wide)
    throw new Error(`${label} holds "${wide[0]}", which is not one byte: pass a Buffer in the encoding you mean`);
  return Buffer.from(contents, "latin1");
}
