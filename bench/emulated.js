import assert from "node:assert/strict";
import { bufferRows } from "../test/support/board.js";
import { fromStorage, reported, runWith } from "../test/support/real-board.js";
import { HARNESS } from "./cases.js";

/** Times a case on the rig, at 84 MIPS. It throws on a violation or a wrong screen. */
export async function timeEmulated({ setUp, code, display, rows }, stock) {
  const frame = rows ? "[]" : "new Uint8Array(g.buffer).slice()";
  const options = fromStorage(
    `${HARNESS}${setUp} var ms = eval(${JSON.stringify(code)}); print("=>", JSON.stringify([ms, ${frame}]));`,
  );
  if (stock !== undefined) options.storage.HD44780 = stock;
  const { screen, output } = await runWith(display, { ...options, linger: 8 });
  const [[ms, bytes]] = reported(output);
  if (rows) screen.assertRows(rows);
  else assert.deepEqual(screen.rows, bufferRows(bytes));
  return ms;
}
