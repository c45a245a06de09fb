import assert from "node:assert/strict";
import * as esp32 from "../test/rig/esp32/board.js";
import * as stm32 from "../test/rig/stm32/board.js";
import { bufferRows } from "../test/support/board.js";
import { fromStorage, reported, wireUp } from "../test/support/real-board.js";
import { HARNESS } from "./cases.js";

/** Those for which the environment names firmware, or else the first, which then says what it needs. */
export function emulatedBoards(stock) {
  const boards = [
    {
      chip: "stm32",
      title: "Emulated STM32, at 84 MIPS.",
      rig: stm32,
      isSetUp: process.env.ESPRUINO_IMAGE,
      canRead: true,
    },
    { chip: "esp32", title: "Emulated ESP32, at 125 MIPS.", rig: esp32, isSetUp: process.env.ESP32_QEMU },
  ];
  const ready = boards.filter(({ isSetUp }) => isSetUp);
  return (ready.length > 0 ? ready : [boards[0]]).map((board) => {
    board.rig.checkSetUp();
    return { ...board, time: (group) => timeGroup(board.rig, group, stock) };
  });
}

/** The screen must be a case's own by the time that the program pulses A0. A violation throws too. */
async function timeGroup(rig, { setUp, display, cases }, stock) {
  const { screen, pins, violations } = wireUp(display);
  const frame = display.pins.cs1 ? "new Uint8Array(g.buffer).slice()" : "0";
  const steps = cases.map(
    ({ code }) => `print("=>", JSON.stringify([eval(${JSON.stringify(code)}), ${frame}])); A0.set(); A0.reset();`,
  );
  const options = fromStorage(`pinMode(A0, "output"); ${HARNESS}${setUp}${steps.join("")}`);
  if (stock !== undefined) options.storage.HD44780 = stock;
  const pictures = [];
  function change(ns, pin, level) {
    pins.change(ns, pin, level);
    if (pin !== "A0" || level !== "1") return;
    const { rows, dots } = cases[pictures.length];
    if (rows) screen.assertRows(rows);
    if (dots) screen.assertDots(dots.picture, dots);
    pictures.push(screen.rows);
  }
  const { output } = await rig.runBoard({ ...options, pins: { ...pins, change }, linger: 30 });
  assert.equal(pictures.length, cases.length, output);
  assert.deepEqual(violations(), []);
  return reported(output).map(([ms, bytes], index) => {
    if (bytes) assert.deepEqual(pictures[index], bufferRows(bytes));
    return ms;
  });
}
