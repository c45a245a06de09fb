export function narrow(text: string, marks: Record<number, string | undefined>): string {
  return E.decodeUTF8(text, marks, " ");
}

export function replaceBeyondAscii(text: string, replace: (run: string) => string): string {
  return text.replace(/[\0-\x7f][^\0-\x7f]+/g, replace);
}
