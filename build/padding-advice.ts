export const PADDING_ADVICE =
  'padding counts bytes, so this text will come out short; fill a field, as in lcd.showAt(col, row, text, { width, align: "right" })';
