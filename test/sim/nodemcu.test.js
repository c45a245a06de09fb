import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { createBoard, simulate } from "../../sim/node";
import { assertClean, assertShows } from "../support/board.js";
import { nematic, nematicFed, scratchFile } from "../support/cli.js";

const WIRING = "rs = 23, e = 22, data = { 16, 17, 18, 19 }";
const board = (options) => createBoard({ target: "nodemcu", ...options });

function secondsFor(sim, code) {
  const start = sim.time;
  sim.evaluate(code);
  return sim.time - start;
}

describe("the NodeMCU stand-in", () => {
  describe("the system log", () => {
    const CONFIGURE = "gpio.config{ gpio = { 16, 17, 18, 19 }, dir = gpio.IN }";

    it("holds gpio.config up for a line a pin, less what the UART's FIFO takes", () => {
      const sim = board();
      const milliseconds = [CONFIGURE, CONFIGURE].map((code) => Math.floor(1000 * secondsFor(sim, code)));
      assert.deepEqual([milliseconds, sim.output], [[26, 37], []]);
    });

    it("is turned off and on by node.osprint", () => {
      const sim = board();
      assert.ok(secondsFor(sim, `node.osprint(false); ${CONFIGURE}`) < 0.001);
      assert.ok(secondsFor(sim, `node.osprint(true); ${CONFIGURE}`) > 0.025);
    });
  });

  describe("Lua", () => {
    it("gives the first value of an expression or of statements", () => {
      const sim = board();
      assert.equal(sim.evaluate("x = 5"), undefined);
      assert.equal(sim.evaluate("x + 1, 2"), 6);
      assert.deepEqual(sim.evaluate(`local t = { "Я", { a = true }, { [0] = 1 } } return t`), [
        "Я",
        { a: true },
        { 0: 1 },
      ]);
      const loop = sim.evaluate("local t = {} t.self = t return t");
      assert.equal(loop.self, loop);
    });

    it("throws Lua's message", () => {
      assert.throws(() => board().evaluate("error('Я')"), { message: "stdin:1: Я" });
      assert.throws(() => board().evaluate("x = = 1"), /unexpected symbol near '='/);
      assert.throws(() => board().evaluate("local function f() return 1 + f() end f()"), /stack overflow/);
    });

    it("has integers and floats of 32 bits", () => {
      const values = board().evaluate(`{ 0x7FFFFFFF + 1, 2^24 + 1, 0.1, math.sqrt(2), tonumber("0.1") }`);
      assert.deepEqual(values, [-(2 ** 31), 2 ** 24, ...[0.1, Math.SQRT2, 0.1].map(Math.fround)]);
      const sim = board();
      sim.evaluate("print(1 / 3, 6 / 2, 1e7, 0.00001, 1 / 0, nil)");
      assert.deepEqual(sim.output, ["0.3333333\t3.0\t1e+07\t1e-05\tinf\tnil"]);
    });

    it("leaves other users of fengari their doubles", () => {
      board();
      const { lua, lauxlib, to_luastring } = createRequire(import.meta.url)("fengari");
      const state = lauxlib.luaL_newstate();
      lauxlib.luaL_dostring(state, to_luastring("return 0.1"));
      assert.equal(lua.lua_tonumber(state, -1), 0.1);
    });

    it("lacks what the default build lacks, and names what it does not simulate", () => {
      const sim = board();
      for (const name of ["bit", "bit32", "ledc", "os", "js", "tmr.delay", "tmr.now", "file.open", "debug.sethook"])
        assert.equal(sim.evaluate(name), undefined, name);
      for (const name of ["node.heap", "wifi.start", "io.lines", "gpio.wakeup"])
        assert.throws(() => sim.evaluate(`${name}()`), { message: `stdin:1: ${name} is not simulated` });
    });

    it("runs init.lua, and requires from the board's files only", () => {
      const sim = board({ storage: { "init.lua": `x = require("a.b")`, "a/b.lua": `return "Я"` } });
      assert.equal(sim.evaluate("x"), "Я");
      assert.throws(() => sim.evaluate(`require("c")`), /module 'c' not found[^]*no file 'c.lua'/);
    });
  });

  describe("gpio", () => {
    it("refuses what the firmware refuses", () => {
      const sim = board();
      assert.throws(() => sim.evaluate("gpio.write(2, true)"), /#2 to 'write' \(number expected, got boolean\)/);
      assert.throws(() => sim.evaluate("gpio.write(2, 0.5)"), /no integer representation/);
      assert.throws(() => sim.evaluate("gpio.config{ dir = gpio.OUT }"), /missing\/bad 'gpio' field/);
      for (const code of ["write(34, 1)", "read(24)", "read(40)", "config{ gpio = { 2, 36 }, dir = gpio.OUT }"])
        assert.throws(() => sim.evaluate(`gpio.${code}`), /invalid argument/, code);
    });

    it("reads an output only if it is also an input", () => {
      const sim = board();
      assert.equal(sim.evaluate("gpio.config{ gpio = 2, dir = gpio.OUT } gpio.write(2, 1) return gpio.read(2)"), 0);
      assert.equal(sim.evaluate("gpio.config{ gpio = 2, dir = gpio.IN_OUT } return gpio.read(2)"), 1);
    });

    it("calls back on the chosen edge", () => {
      const sim = board();
      sim.evaluate("gpio.config{ gpio = 4, dir = gpio.IN, pull = gpio.PULL_UP } gpio.trig(4, gpio.INTR_DOWN, print)");
      for (const level of [0, undefined, 0]) sim.drive(4, level);
      assert.deepEqual(sim.output, ["4\t0", "4\t0"]);
    });
  });

  describe("time", () => {
    it("charges for pin calls and instructions in proportion", () => {
      const code = "for i = 1, 1000 do end gpio.read(2)";
      const seconds = secondsFor(board(), code);
      assert.ok(seconds > 510e-6 && seconds < 520e-6, `${seconds}`);
      assert.ok(Math.abs(secondsFor(board({ pinCallUs: 100 }), code) / seconds - 10) < 1e-6);
    });

    it("rounds the uptime to a float, whose steps grow with age", () => {
      const step = "local from, now = node.uptime() repeat now = node.uptime() until now > from return now - from";
      assert.equal(board({ uptimeDays: 1 }).evaluate(step), 8192);
      const old = board({ uptimeDays: 30 });
      assert.deepEqual(old.evaluate("{ node.uptime() }"), [Math.fround(30 * 86400e6), 0]);
      assert.ok(old.time < 0.001);
    });

    it("fires timers on 10 ms ticks, and so perhaps early", () => {
      const sim = board();
      sim.advance(0.008);
      sim.evaluate("tmr.create():alarm(29, tmr.ALARM_AUTO, function() print(node.uptime() // 1000) end)");
      sim.advance(0.06);
      assert.deepEqual(sim.output, ["20.0", "40.0", "60.0"]);
      assert.throws(() => sim.evaluate("tmr.create():alarm(9, tmr.ALARM_SINGLE, print)"), /0 ticks/);
    });

    it("keeps a semi-automatic timer registered, and not a single one", () => {
      const sim = board();
      sim.evaluate("a, b = tmr.create(), tmr.create() a:alarm(10, tmr.ALARM_SEMI, type) b:alarm(10, 0, type)");
      assert.deepEqual(sim.evaluate("{ a:start(), a:state() }"), [false, true, 2]);
      sim.advance(0.1);
      assert.deepEqual(sim.evaluate("{ a:stop(), a:start(), b:state() == nil }"), [false, true, true]);
      assert.throws(() => sim.evaluate("b:start()"), /timer not registered/);
    });

    it("runs posted tasks by priority, and lets time end for one that posts itself", () => {
      const sim = board();
      sim.evaluate("for priority = 0, 2 do node.task.post(priority, function() print(priority) end) end");
      assert.deepEqual(sim.output, ["2", "1", "0"]);
      sim.evaluate("function again() node.task.post(again) end again()");
      sim.advance(0.01);
      assert.ok(sim.time < 0.011);
    });

    it("reports the watchdog after 5 s, unless it is fed", () => {
      const sim = board({ pinCallUs: 1e4 });
      sim.evaluate("for i = 1, 2 do for j = 1, 9000 do end tmr.wdclr() end");
      assertClean(sim);
      sim.evaluate("for i = 1, 11000 do end");
      assert.match(sim.errors.join(), /^The task watchdog/);
    });

    it("ends an endless loop that catches every error", () => {
      const loop = "while true do pcall(coroutine.wrap(function() while true do end end)) end";
      const sim = board({ pinCallUs: 1e4, storage: { "init.lua": loop } });
      sim.advance(1);
      assert.ok(sim.wasCutOff);
    });

    it("forgets everything at a restart", () => {
      const sim = board({
        storage: { "init.lua": "print(x, node.uptime() < 1000) x = 1 pcall(node.restart) print(2)" },
      });
      sim.advance(0.5);
      assert.deepEqual(sim.output, ["nil\ttrue", "nil\ttrue"]);
    });
  });

  describe("i2c", () => {
    const send = (bus, address) =>
      `i2c.start(${bus}) ack = i2c.address(${bus}, ${address}, i2c.TRANSMITTER) count = i2c.write(${bus}, 0, "\\0", { 0 }) i2c.stop(${bus})`;

    it("acts at once on the software bus, and tells who answered", () => {
      const sim = board({ i2cAddress: 0x27 });
      sim.evaluate("i2c.setup(i2c.SW, 21, 22, i2c.SLOW)");
      assert.deepEqual(sim.evaluate(`${send("i2c.SW", 0x20)} return { ack, count }`), [false, 0]);
      assert.deepEqual(sim.evaluate(`${send("i2c.SW", 0x27)} return { ack, count }`), [true, 3]);
      assert.equal(sim.screen.backlight, 0);
      assert.throws(() => sim.evaluate("i2c.setup(i2c.SW, 21, 22, i2c.FAST)"), /speed too high/);
    });

    it("waits for the transfer on a hardware bus", () => {
      const sim = board({ i2cAddress: 0x27 });
      sim.evaluate(`i2c.setup(i2c.HW0, 21, 22, i2c.FAST) ${send("i2c.HW0", 0x27)}`);
      assert.equal(sim.screen.backlight, 1);
      assert.equal(sim.evaluate("select(2, i2c.transfer(i2c.HW0))"), true);
      assert.equal(sim.screen.backlight, 0);
      assert.equal(sim.evaluate(`${send("i2c.HW0", 0x20)} return select(2, i2c.transfer(i2c.HW0))`), false);
    });
  });

  describe("discovery", () => {
    it("learns the pins, the size and the ROM from connect", () => {
      const options = `${WIRING}, cols = 20, rows = 4, rom = require("nematic.modules").ROM_CYRILLIC`;
      assertShows(board(), `require("nematic.char").connect{ ${options} }:print("Юля")`, ["Юля"]);
    });

    it("learns a backpack's address", () => {
      const bus = `i2c.setup(i2c.SW, 21, 22, i2c.SLOW) bus = require("nematic.i2c").backpack(i2c.SW, 0x3F)`;
      assertShows(board(), `${bus} require("nematic.char").connect{ bus = bus }:print("Hi")`, ["Hi"]);
    });

    it("changes neither results nor errors", () => {
      const code = `return { connect = function(options) if not options then error("no", 2) end return 1, nil, 3 end }`;
      const sim = board({ storage: { "nematic/char.lua": code } });
      assert.equal(
        sim.evaluate(`select("#", require("nematic.char").connect{ data = 7, bus = 1, module = print })`),
        3,
      );
      assert.throws(() => sim.evaluate(`\nrequire("nematic.char").connect() x = 1`), { message: "stdin:2: no" });
    });
  });

  describe("programs", () => {
    it("gives the user's file and line for an error inside the library", async () => {
      const path = scratchFile("bad.lua", `local char = require("nematic.char")\n\nchar.connect{}\n`);
      const sim = await simulate(path, { target: "nodemcu" });
      sim.advance(0);
      assert.match(sim.errors[0], /^Uncaught .*bad\.lua:3\)$/);
      assert.doesNotMatch(sim.errors[0], /nematic-program/);
    });

    it("refuses an unknown target", () => {
      assert.throws(() => createBoard({ target: "lua" }), /espruino or nodemcu, not lua/);
    });

    it("runs from the command line, but not in the browser", async () => {
      const path = scratchFile("hi.lua", `require("nematic.char").connect{ ${WIRING} }:print("Hello")`);
      const [run, web] = await Promise.all(
        [[], ["--web"]].map((more) => nematic("sim", path, "--target", "nodemcu", ...more)),
      );
      assert.deepEqual([run.status, web.status], [0, 2]);
      assert.match(run.stdout, /Hello[^]*No violations/);
      assert.match(web.stderr, /--web runs only Espruino programs/);
    });

    it("has a prompt that waits for the rest of a statement", async () => {
      const input = `for i = 1, 2 do\nprint(i * 21)\nend\n=6 / 2, "Я"\nerror("oh")\n`;
      const { stdout } = await nematicFed(input, "repl", "--target", "nodemcu");
      assert.match(stdout, /21\n42\n.*3\.0\tЯ\n.*Lua error: stdin:1: oh/);
    });
  });
});
