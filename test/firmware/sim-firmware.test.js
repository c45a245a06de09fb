// `nematic sim --firmware`, as a user runs it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { DIRECT_LOADER } from "../../board/espruino-start";
import { buildProgram } from "../../build/program";
import { runBoard } from "../rig/board.js";
import { nematic, nematicJson, scratchFile } from "../support/cli.js";
import { describeOnStm32 } from "../support/real-board.js";

const FIRMWARE = ["--firmware", process.env.ESPRUINO_IMAGE];
const CONNECT = `const lcd = require("nematic/char").connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });\n`;

const app = (code) => scratchFile("app.js", code);
const onFirmware = (code, ...flags) => nematicJson("sim", app(code), ...FIRMWARE, ...flags);
const trimmed = ({ rows }) => rows.map((row) => row.trimEnd());

describeOnStm32("nematic sim --firmware", () => {
  for (const example of ["hello.ts", "hello-graphic.ts", "backpack.ts"]) {
    it(`shows examples/${example} as the stand-in does, and writes a VCD that replays`, async () => {
      const [vcd, png] = [scratchFile("bus.vcd"), scratchFile("real.png")];
      const standInPng = scratchFile("stand-in.png");
      const standIn = await nematicJson("sim", `examples/${example}`, "--for", "0.9", "--png", standInPng);
      const real = await nematicJson(
        "sim",
        `examples/${example}`,
        ...FIRMWARE,
        "--for",
        "0.9",
        "--vcd",
        vcd,
        "--png",
        png,
      );
      assert.deepEqual([real.status, real.module, real.rows], [0, standIn.module, standIn.rows]);
      assert.deepEqual(Object.keys(real), [...Object.keys(standIn), "memory"]);
      assert.deepEqual(readFileSync(png), readFileSync(standInPng));
      const replayed = await nematicJson("replay", vcd);
      assert.deepEqual([replayed.status, replayed.rows], [0, standIn.rows]);
    });
  }

  it("prints only the program's lines, and ends when it is idle", async () => {
    const code = `${CONNECT}print("é", 1); function onInit() { setTimeout(() => print("late"), 1000); }`;
    const { status, stdout, stderr } = await nematic("sim", app(code), ...FIRMWARE);
    assert.deepEqual([status, stderr], [0, ""]);
    assert.match(
      stdout,
      /^é 1\nlate\n┌[^]*\nNo violations in 1\.\d+ s of board time\.\nRAM in use: \d+ of 5376 blocks/,
    );
  });

  it("runs timers for 10 s, or for as long as --for says", async () => {
    const code = `${CONNECT}let n = 0; setInterval(() => lcd.show(["" + ++n]), 1000);`;
    assert.match((await nematic("sim", app(code), ...FIRMWARE)).stdout, /\|9 +\|[^]*Timers are still running/);
    const run = await onFirmware(code, "--for", "2.5");
    assert.deepEqual([run.time, trimmed(run)], [2.5, ["2", ""]]);
  });

  it("leaves the RAM and the pace as they are on a board that is not watched", async () => {
    const path = app(`const from = getTime();\n${CONNECT}lcd.print("Grüße"); print(getTime() - from);`);
    const storage = { ".nematic00000001": (await buildProgram(path, "pretokenised")).code };
    const plain = await runBoard({ storage, boot: DIRECT_LOADER, send: `print("used", process.memory().usage)\n` });
    const { memory, output } = await nematicJson("sim", path, ...FIRMWARE);
    const [seconds, used] = [/0\.\d{4,}/, /(?<=used )\d+/].map((pattern) => Number(pattern.exec(plain.output)));
    assert.ok(Math.abs(memory.used - used) <= 5, `${memory.used} blocks, against ${used}`);
    assert.ok(Math.abs(output[0] - seconds) < 0.001, `${output[0]} s, against ${seconds}`);
  });

  it("learns several displays, on every kind of bus, whenever they are connected", async () => {
    const { displays, status, errors } = await onFirmware(`
      const { connect } = require("nematic/char"), { backpack } = require("nematic/i2c");
      require("Flash").getFree();
      I2C1.setup({ scl: B8, sda: B9 });
      connect({ bus: backpack(I2C1), cols: 20, rows: 4 }).print("hardware");
      const soft = new I2C();
      soft.setup({ scl: B6, sda: B7 });
      connect({ bus: backpack(soft, 0x27, "lcm1602") }).print("software");
      function onInit() {
        connect({ bus: require("nematic/hc595").hc595({ data: C0, clock: C1, latch: C2 }) }).print("shifted");
        setTimeout(() => require("nematic/HD44780").connect(B0, B1, C4, C5, C6, C7).print("late"), 3000);
      }`);
    assert.deepEqual([status, errors], [0, []]);
    assert.deepEqual(displays.map(trimmed), [
      ["hardware", "", "", ""],
      ["software", ""],
      ["shifted", ""],
      ["late", ""],
    ]);
  });

  it("lets the flags state the display, and finds a write that comes too soon", async () => {
    const pins = ["--pins", "rs=B0,e=B1,d4=C4,d5=C5,d6=C6,d7=C7"];
    assert.equal((await onFirmware(CONNECT, "--cols", "20", "--rows", "4")).rows.length, 4);
    const { status, violations } = await onFirmware(
      "digitalWrite([B0, C4, C5, C6, C7], 0); B1.set(); B1.reset();",
      ...pins,
    );
    assert.deepEqual([status, violations[0].rule], [1, "power-on-wait"]);
    assert.ok(violations[0].time < 0.005);
  });

  it("gives inputs at their times from the program's start", async () => {
    const code = `${CONNECT}pinMode(B4, "input_pullup");
      let first;
      setWatch((e) => print(e.state, ((e.time - (first ??= e.time)) * 1000).toFixed(1)), B4, { repeat: true });
      setWatch(() => lcd.show([analogRead(A0).toFixed(2)]), BTN, { edge: "rising" });`;
    const inputs = ["0:A0=0.25", "1:B4=press:0.25", "2:BTN=press"].flatMap((input) => ["--input", input]);
    const run = await onFirmware(code, ...inputs);
    assert.deepEqual(
      [run.output, trimmed(run)],
      [
        ["false 0.0", "true 250.0"],
        ["0.25", ""],
      ],
    );
    assert.ok(run.time >= 2.1 && run.time < 2.2, `${run.time}`);
  });

  it("carries on over a restart, and shows no banner after reset()", async () => {
    const { output, status } = await onFirmware(`${CONNECT}const storage = require("Storage");
      print("up");
      setTimeout(storage.read("again") ? reset : E.reboot, 100);
      storage.write("again", "yes");`);
    assert.deepEqual([status, output], [0, ["up", "up"]]);
  });

  it("sets the clock by --date", async () => {
    const { output } = await onFirmware(`${CONNECT}print(new Date().toISOString());`, "--date", "2025-06-30T14:05:00Z");
    assert.match(output[0], /^2025-06-30T14:05:00\./);
  });

  it("traces errors to their source, and takes a lack of memory for one", async () => {
    const { status, errors, output } = await onFirmware(`setTimeout(() => { throw new Error("two\\nlines"); }, 10);
      setTimeout(() => { throw "bare"; }, 20);
      setTimeout(() => print("between"), 20);
      setTimeout(() => { for (const kept = []; ; ) kept.push(new Uint8Array(500)); }, 30);`);
    const brief = errors.map((error) => error.replace(/\(.*app/, "(app"));
    assert.deepEqual(brief, ["Uncaught Error: two\nlines (app.js:1)", "Uncaught bare", "The board ran out of memory"]);
    assert.deepEqual([status, output], [1, ["between"]]);
  });

  it("ends an endless loop by board time", async () => {
    const { status, errors, time, memory } = await onFirmware("for (;;);", "--for", "0");
    assert.deepEqual([status, time.toFixed(1), memory.total], [1, "5.0", 5376]);
    assert.match(errors.join(), /^The program was stopped: it never returned/);
  });

  it("says what it does not emulate, and when the console has gone", async () => {
    const run = await onFirmware(`${CONNECT}SPI1.setup({ sck: A5, mosi: A7 }); LoopbackA.setConsole(true);`);
    assert.match(run.notes.join("\n"), /^Hardware SPI is not emulated.*\nThe RAM in use is not known/);
    assert.deepEqual([run.status, run.memory], [0, undefined]);
  });

  it("refuses an ESP32's pins, by name or by number", async () => {
    for (const pins of ["rs: D4, e: D5, data: [D16, D17, D18, D19]", "rs: 4, e: 5, data: [16, 17, 18, 19]"]) {
      const { status, stderr } = await nematic(
        "sim",
        app(`require("nematic/char").connect({ ${pins} });`),
        ...FIRMWARE,
      );
      assert.equal(status, 2);
      assert.match(stderr, /4 names a pin as on an ESP32; --firmware runs a Nucleo-F401RE/);
    }
  });
});
