/** From the first byte in which two different strings of one length differ, to just after the last. */
export function changedSpan(now: string, before: string): number[] {
  let from = 1;
  let to = now.length;
  while (string.byte(now, from) === string.byte(before, from)) from++;
  while (string.byte(now, to) === string.byte(before, to)) to--;
  return [from - 1, to];
}
