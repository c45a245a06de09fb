import assert from "node:assert/strict";
import { createBoard } from "../../sim/node";
import { GPIO } from "../rig/gpio.js";
import { toLua } from "./to-lua.js";

/** The driver tests run twice, and the second time against the Lua modules. */
export const IS_LUA = process.env.NEMATIC_TARGET === "nodemcu";
/** Picks what is expected where the runtimes differ on purpose. */
export const either = (onEspruino, inLua) => (IS_LUA ? inLua : onEspruino);
/** The values of the `portable` option that make a difference. */
export const PATHS = either([false, true], [true]);
/** For what only Espruino has. test/drivers/nodemcu.test.js has what only NodeMCU has. */
export const itOnEspruino = (...test) => IS_LUA || it(...test);

export const I2C = either(
  { bus: "I2C1", setUp: "I2C1.setup()" },
  { bus: "i2c.SW", setUp: "i2c.setup(i2c.SW, 21, 22, i2c.SLOW)" },
);

export const CHARACTER_MODULES = ["KSECB1602", "LT1602F", "LCM1602B", "BC1602E"];

export const FOUR_BITS = "rs: B0, e: B1, data: [C4, C5, C6, C7]";
export const EIGHT_BITS = "rs: B0, e: B1, data: [C0, C1, C2, C3, C4, C5, C6, C7]";
export const TWO_ENABLES = "rs: B0, e: [B1, B2], data: [C4, C5, C6, C7]";
export const ESP32 = "rs: 23, e: 22, data: [16, 17, 18, 19]";
export const GRAPHIC = `${EIGHT_BITS}, cs: [B4, B5], rst: B6`;
export const RW = "rw: B10";

/** The wiring of FOUR_BITS and GRAPHIC, for tests that state it. */
export const FOUR_PINS = { rs: "B0", e: "B1", d4: "C4", d5: "C5", d6: "C6", d7: "C7" };
export const EIGHT_PINS = { ...FOUR_PINS, d0: "C0", d1: "C1", d2: "C2", d3: "C3" };
export const GRAPHIC_PINS = { ...EIGHT_PINS, cs1: "B4", cs2: "B5", rst: "B6" };

function luaBoard({ pins, ...options }) {
  const gpios = pins && Object.fromEntries(Object.entries(pins).map(([line, pin]) => [line, GPIO[pin] ?? pin]));
  const sim = createBoard({ ...options, pins: gpios, target: "nodemcu" });
  sim.evaluateLua = sim.evaluate;
  sim.evaluate = (code) => sim.evaluateLua(toLua(code));
  return sim;
}

/** A board at the slowest oscillator, on which `modules` is nematic/modules. */
export function board(options = {}) {
  const sim = either(createBoard, luaBoard)({ oscillatorKHz: 190, ...options });
  sim.evaluate(`var modules = require("nematic/modules")`);
  return sim;
}

/** A board on which `lcd` is a connected character display. */
export function character(connectOptions = FOUR_BITS, options = {}) {
  const sim = board(options);
  sim.evaluate(`var lcd = require("nematic/char").connect({ ${connectOptions} })`);
  return sim;
}

/** A board on which `g` is a connected graphic display. */
export function graphic(connectOptions = GRAPHIC, options = {}) {
  const sim = board(options);
  sim.evaluate(`var g = require("nematic/graphic").connect({ ${connectOptions} })`);
  return sim;
}

export function assertClean(sim) {
  assert.deepEqual([...sim.violations.map(({ message }) => message), ...sim.errors], []);
}

/** Runs code, and checks the rows and that no rule was broken. */
export function assertShows(sim, code, rows) {
  sim.evaluate(code);
  sim.screen.assertRows(rows);
  assertClean(sim);
}

/** An expression's value, brought out of the board's realm. */
export function valueOf(sim, expression) {
  if (IS_LUA) return sim.evaluate(expression);
  return JSON.parse(sim.evaluate(`JSON.stringify(${expression})`));
}

/** The bytes that reach the controllers while code runs. */
export function transfersDuring(sim, code) {
  const transfers = [];
  sim.screen.display.settle();
  sim.bench.world.onTransfer = (transfer) => transfers.push(transfer);
  sim.evaluate(code);
  sim.screen.display.settle();
  sim.bench.world.onTransfer = undefined;
  return transfers;
}

export function dataSentDuring(sim, code) {
  return transfersDuring(sim, code).flatMap(({ isData, isRead, value }) => (isData && !isRead ? [value] : []));
}

/** What `g` holds, as the screen should show it. */
export function bufferOf(sim) {
  const buffer = sim.evaluate("g.buffer");
  return bufferRows(IS_LUA ? Array.from(buffer) : new Uint8Array(buffer));
}

export function bufferRows(bytes) {
  const width = bytes.length / 8;
  const dot = (x, y) => ((bytes[(y >> 3) * width + x] >> (y & 7)) & 1 ? "#" : ".");
  return Array.from({ length: 64 }, (_, y) => Array.from({ length: width }, (_, x) => dot(x, y)).join(""));
}
