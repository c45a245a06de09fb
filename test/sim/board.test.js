import assert from "node:assert/strict";
import sinon from "sinon";
import { createBoard, simulate } from "../../sim/node";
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

  for (const date of ["2025-06-30T14:05:00Z", "2025-06-30T14:05", "2025-06-30T16:05+02:00", new Date(1751292300000)]) {
    it(`sets the clock at power-on from the date ${JSON.stringify(date)}, and keeps it over a reset`, () => {
      const sim = createBoard({ date });
      sim.advance(61);
      sim.faults.resetProcessor();
      assert.equal(sim.evaluate("new Date().toUTCString()"), "Mon, 30 Jun 2025 14:06:01 GMT");
    });
  }

  it("refuses a date that is none", () => {
    for (const date of ["tomorrow", "2025-02-30", "2025-06-30T25:00", "1969-12-31", new Date(NaN)])
      assert.throws(() => createBoard({ date }), /the date must be from 1970 on, and written as/);
    assert.throws(() => createBoard({ date: "2025-06-30", target: "nodemcu" }), /only on Espruino/);
  });

  it("gives the same random numbers in every run", () => {
    const draw = () =>
      valueOf(createBoard(), "[Math.random(), Math.random(), Math.randInt(1e9), E.hwRand(), E.hwRand()]");
    assert.deepEqual(draw(), draw());
    assert.equal(new Set(draw()).size, 5);
  });

  it("times a pulse exactly while the program carries on", () => {
    const sim = createBoard();
    const edgesNs = [];
    sim.evaluate(`B0.mode("output")`);
    sim.bench.wire("B0").listeners.push(() => edgesNs.push(sim.bench.world.clock.ns));
    sim.evaluate("digitalPulse(B0, 1, [0.01, 0.02, 500]); B1.set()");
    assert.equal(sim.isIdle, false);
    sim.advance(1);
    assert.deepEqual(
      edgesNs.slice(1).map((ns, index) => Math.round(ns - edgesNs[index])),
      [10e3, 20e3, 500e6],
    );
  });

  it("says once that save and the watchdog do nothing", () => {
    const sim = createBoard();
    sim.evaluate("save(); save(); E.enableWatchdog(1, false)");
    assert.match(sim.notes.join("\n"), /^save\(\) does nothing.*\nThe watchdog never restarts.*$/);
  });

  it("lists the library in Storage, unless the program carries it", async () => {
    const list = `require("Storage").list().indexOf("nematic/char") >= 0`;
    const sim = await simulate("examples/hello.ts");
    assert.deepEqual([createBoard().evaluate(list), sim.evaluate(list)], [true, false]);
    sim.evaluate(`require("Storage").eraseAll()`);
    assert.ok(sim.files.has("nematic/char"));
  });

  it("has strings of bytes", () => {
    const sim = createBoard();
    assert.equal(sim.evaluate(`print("Я", "é"); "Я".length`), 2);
    assert.deepEqual(sim.output, ["Я é"]);
  });

  it("runs promises between timers, and reports one that nothing handles", () => {
    const sim = createBoard();
    sim.evaluate(
      `Promise.all([1, new Promise(done => setTimeout(done, 10, 2))]).then(print).then(() => { throw new Error("lost") })`,
    );
    sim.advance(1);
    assert.deepEqual(
      [sim.output, sim.errors],
      [["[ 1, 2 ]"], ["Uncaught Error: Unhandled promise rejection: Error: lost"]],
    );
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
    ["SPI1.send4bit()", "SPI.send4bit"],
    ["Waveform", "Waveform"],
    [`"a".removeAccents()`, "String.removeAccents"],
    ["process.memory()", "process.memory"],
    ["E.FFT()", "E.FFT"],
    [`require("http")`, `The module "http"`],
    ["B0.writeAtTime(1, 1)", "Pin.writeAtTime"],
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
