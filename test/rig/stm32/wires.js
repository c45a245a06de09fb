// The emulator sends little-endian records: six bytes of nanoseconds, then a pin's number and its level ("0", "1" or
// "z"), or a port's number and "?". After a "?" it waits for two 16-bit masks: levels, then driven.
const RECORD_BYTES = 8;
const TIME_BYTES = 6;
const SAMPLE = "?";
const PORTS = ["A", "B", "C"];
const PIN_NAMES = PORTS.flatMap((port) => Array.from({ length: 16 }, (_, bit) => port + bit));

/** Plays the emulator's records into `pins`. Ends when the emulator does, and rejects if `pins` throws. */
export async function serveWires(socket, pins) {
  let rest = Buffer.alloc(0);
  for await (const chunk of socket) {
    const records = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let at = 0;
    for (; at + RECORD_BYTES <= records.length; at += RECORD_BYTES) {
      const ns = records.readUIntLE(at, TIME_BYTES);
      const subject = records[at + TIME_BYTES];
      const kind = String.fromCharCode(records[at + TIME_BYTES + 1]);
      if (kind === SAMPLE) {
        const { levels, driven } = pins.sample?.(ns, PORTS[subject]) ?? { levels: 0, driven: 0 };
        socket.write(new Uint8Array(Uint16Array.of(levels, driven).buffer));
      } else {
        pins.change?.(ns, PIN_NAMES[subject], kind);
      }
    }
    rest = records.subarray(at);
  }
}
