import assert from "node:assert/strict";
import sinon from "sinon";
import { createBoard } from "../../sim/node";
import { drawInTerminal } from "../../sim/views/terminal";
import { character, FOUR_PINS, graphic, valueOf } from "../support/board.js";

describe("the Espruino stand-in", () => {
  it("runs timers in board time, in order", () => {
    const onOutput = sinon.spy();
    const sim = createBoard({ onOutput });
    sim.evaluate(
      `var id = setInterval(print, 1000, "tick"); setTimeout(() => { clearInterval(id); print("done") }, 2500)`,
    );
    sim.advance(3600);
    assert.deepEqual(onOutput.args.flat(), ["tick", "tick", "done"]);
    assert.deepEqual(
      valueOf(sim, "[Math.floor(getTime()), Math.floor(Date.now() / 1000), new Date().getFullYear()]"),
      [3600, 3600, 1970],
    );
  });

  it("charges for each pin call what it is told to", () => {
    for (const [pinCallUs, least, most] of [
      [undefined, 100, 110],
      [2, 2, 2.2],
    ]) {
      const sim = createBoard({ pinCallUs });
      sim.evaluate("");
      const start = sim.time;
      sim.evaluate("digitalWrite(B0, 1)");
      const cost = (sim.time - start) * 1e6;
      assert.ok(cost >= least && cost <= most, `${cost} µs`);
    }
  });

  it("writes an array of pins from its end, and reads pull-ups", () => {
    const sim = createBoard();
    sim.evaluate(`digitalWrite([B0, B1, D4], 0b110); pinMode(A0, "input_pullup")`);
    assert.deepEqual(
      ["B0", "B1", "D4", "A0"].map((pin) => sim.bench.wire(pin).level),
      [1, 1, 0, 2],
    );
    assert.deepEqual(valueOf(sim, "[digitalRead(A0), digitalRead(A1)]"), [1, 0]);
  });

  it("makes shiftOut's clock too short for a display, as on STM32", () => {
    const sim = character();
    sim.evaluate("shiftOut([C7, C6, C5, C4], { clk: B1, clkPol: 1 }, [4])");
    assert.equal(sim.violations[0].rule, "enable-high");
  });

  for (const [what, pin, code, level] of [
    ["ends a timer's PWM at a write", "A8", "analogWrite(P, 0.75); P.set()", 1],
    ["keeps PWM on an STM32 pin of fixed mode", "A8", `P.mode("output"); analogWrite(P, 0.75); P.reset()`, 0.75],
    ["ends PWM on an ESP32 pin of fixed mode", "D4", `P.mode("output"); analogWrite(P, 0.75); P.set()`, 1],
    ["clears a pin as a write ends its software PWM", "C0", "analogWrite(P, 0.75, { soft: true }); P.set()", 0],
    ["has no PWM without a timer or `soft`", "C0", "analogWrite(P, 0.75)", 0],
    ["gives D25 to the DAC for good", "D25", "analogWrite(P, 0.75, { forceSoft: true }); P.reset()", 1],
  ]) {
    it(what, () => {
      const sim = createBoard({ pins: { ...FOUR_PINS, backlight: pin } });
      sim.evaluate(`var P = ${pin}; ${code}`);
      assert.equal(sim.screen.backlight, level);
    });
  }

  it("can keep time by an RTC that is off", () => {
    const sim = createBoard({ rtcRate: 1.1 });
    sim.evaluate("var ticks = 0; setInterval(() => ticks++, 1000)");
    sim.advance(100.5);
    assert.deepEqual(valueOf(sim, "[ticks, Math.floor(getTime())]"), [110, 110]);
  });

  it("has strings of bytes", () => {
    const sim = createBoard();
    assert.equal(sim.evaluate(`print("Я", [1, "é"]); "Я".length`), 2);
    assert.deepEqual(sim.output, [`Я [ 1, "é" ]`]);
  });

  it("runs promises between timers, and reports one that nothing handles", () => {
    const sim = createBoard();
    sim.evaluate(
      `Promise.all([1, new Promise(done => setTimeout(done, 10, 2))]).then(print).then(() => { throw new Error("lost") })`,
    );
    sim.advance(1);
    assert.deepEqual([sim.output, sim.errors], [["[ 1, 2 ]"], ["Uncaught Error: lost"]]);
  });

  it("carries on after a timer throws", () => {
    const sim = createBoard();
    sim.evaluate(`setTimeout(() => missing(), 1); setTimeout(() => print("still here"), 2)`);
    sim.advance(1);
    assert.deepEqual([sim.output, sim.errors], [["still here"], ["Uncaught ReferenceError: missing is not defined"]]);
  });

  it("requires from Storage, which a reset keeps", () => {
    const sim = createBoard({ storage: { twice: "exports.of = n => 2 * n" } });
    sim.evaluate(`require("Storage").writeJSON("count", 21)`);
    sim.faults.resetProcessor();
    assert.equal(sim.evaluate(`require("twice").of(require("Storage").readJSON("count"))`), 42);
    assert.throws(() => sim.evaluate(`require("absent")`), /Module "absent" not found/);
  });

  it("lacks what Espruino and Node do not share", () => {
    assert.deepEqual(
      new Set(valueOf(createBoard(), "[typeof Map, typeof Buffer, typeof Math.trunc]")),
      new Set(["undefined"]),
    );
  });

  for (const [code, name] of [
    ["SPI1.setup()", "SPI1"],
    ["E.FFT()", "E.FFT"],
    [`require("http")`, `The module "http"`],
    ["B0.pulse(1, 1)", "Pin.pulse"],
  ]) {
    it(`says that ${name} is not simulated`, () => {
      assert.throws(() => createBoard().evaluate(code), {
        message: `${name} is not simulated. To run real Espruino, use nematic sim --firmware IMAGE`,
      });
    });
  }

  it("lets a program reuse the name of something that is not simulated", () => {
    assert.equal(createBoard().evaluate(`var url = "here"; function reset() { return url }; reset()`), "here");
  });

  it("stops a loop that catches everything", () => {
    const sim = createBoard({ pinCallUs: 10000 });
    sim.evaluate("setTimeout(() => { for (;;) try { getTime() } catch (error) {} }, 1)");
    sim.advance(1);
    assert.match(sim.errors[0], /endless loop/);
  });
});

describe("the terminal view", () => {
  it("draws dot by dot, as large as fits, and else as text", () => {
    const sim = character();
    sim.evaluate(`lcd.print("T")`);
    const secondLines = [120, 60, 40].map((columns) => drawInTerminal(sim.screen, columns).split("\n")[1].slice(0, 7));
    assert.deepEqual(secondLines, ["│ ▀▀█▀▀", "│ ⠉⡏⠁⠀⠀", "│ T    "]);
  });

  it("fits a graphic display into 80 columns", () => {
    const lines = drawInTerminal(graphic().screen, 80).split("\n");
    assert.deepEqual([lines.length, new Set(lines.map((line) => line.length))], [18, new Set([68])]);
  });
});
