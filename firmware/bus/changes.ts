/**
 * Calls `send` with the stretch from the first to the last byte in which two different strings of one length differ.
 * It halves its steps because a native comparison of any length costs about as much as one interpreted statement.
 */
export function sendChanges(now: string, before: string, send: (bytes: string, offset: number) => void): void {
  let head = 0;
  let tail = 0;
  if (now[0] === before[0] || now.slice(-1) === before.slice(-1)) {
    for (let step = now.length > 32 ? 64 : 16; step > 0; step >>>= 1) {
      if (now.startsWith(before.slice(0, head + step))) head += step;
      if (now.endsWith(before.slice(-tail - step))) tail += step;
    }
  }
  send(now.slice(head, now.length - tail), head);
}
