import assert from "node:assert/strict";
import { serveLink } from "../../emulator/link";

function record(ns, kind, subject = 0, value = 0) {
  const bytes = Buffer.from([0, 0, 0, 0, 0, 0, subject, kind.charCodeAt(0), value & 0xff, value >> 8]);
  bytes.writeUIntLE(ns, 0, 6);
  return bytes;
}

/** Sends the records in pieces that cut across them, and returns the replies. */
async function serve(records, outside) {
  const [bytes, replies] = [Buffer.concat(records), []];
  const pieces = Array.from({ length: Math.ceil(bytes.length / 7) }, (_, at) => bytes.subarray(7 * at, 7 * at + 7));
  await serveLink(Object.assign(pieces, { write: (reply) => replies.push(reply) }), outside);
  return Buffer.concat(replies);
}

describe("the link to the emulator", () => {
  it("names pins and ports, and counts time from the origin", async () => {
    const heard = [];
    const hear = (...values) => heard.push(values);
    const records = [record(2 ** 40, "z", 17), record(150, "m", 45, 5), record(200, "b", 2, 2100)];
    await serve(records, { originNs: 100, change: hear, mode: hear, baud: hear });
    assert.deepEqual(heard, [
      [2 ** 40 - 100, "B1", "z"],
      [50, "C13", { pull: "up", isOpenDrain: true }],
      [100, "Serial6", 10000],
    ]);
  });

  it("answers questions, also where nothing is outside", async () => {
    const outside = { sample: () => ({ levels: 0x8001, driven: 0x8003 }), celsius: () => -0.001 };
    const replies = await serve([record(0, "?"), record(0, "t"), record(0, "<"), record(0, "@")], outside);
    assert.equal(replies.toString("hex"), "01800380" + "ffffffff" + "ff000000" + "00000000");
  });

  it("orders bytes for a serial port, and the next wake", async () => {
    const wake = () => ({ wakeNs: 9.5, send: [["Serial2", "A"]], hasChanged: true });
    const replies = await serve([record(0, "w")], { originNs: 100, wake });
    assert.deepEqual(replies, Buffer.concat([record(0, "s", 1, 65), record(110, "w", 0, 1)]));
    assert.deepEqual(await serve([record(0, "w")], {}), record(0, "n"));
  });
});
