import assert from "node:assert/strict";
import { buildProgram } from "../../build/program";
import { Faults } from "../../sim/faults";
import { runBoard } from "../rig/board.js";
import { FOUR_BITS, FOUR_PINS, GRAPHIC, GRAPHIC_PINS, RW } from "../support/board.js";
import { scratchFile } from "../support/cli.js";
import { describeOnStm32, fromStorage, itOnStm32, reported, runWith, wireUp } from "../support/real-board.js";

const connect = (options, module = "char") => `require("nematic/${module}").connect({ ${options} })`;
const DRAW = `lcd.createChar(0, [21, 1]); lcd.show(["é\\0"]);`;

describe("field case 1, on real Espruino: a power cycle", () => {
  it("boots a boot file", async () => {
    const { code } = await buildProgram(scratchFile("app.ts", `const lcd = ${connect(FOUR_BITS)}; ${DRAW}`));
    const { flash } = await runWith({ pins: FOUR_PINS }, { boot: code });
    (await runWith({ pins: FOUR_PINS }, { flash })).screen.assertRows(["é\0"]);
  });

  for (const [how, source] of Object.entries({
    connects: `var lcd; function onInit() { lcd = ${connect(FOUR_BITS)}; ${DRAW} }`,
    "recovers a display that was connected before": `var lcd = ${connect(FOUR_BITS)}; ${DRAW} function onInit() { lcd.recover(); }`,
  })) {
    // In QEMU, save() takes minutes.
    itOnStm32(`boots save() with an onInit that ${how}`, async () => {
      const { code } = await buildProgram(scratchFile("app.ts", source));
      const { flash } = await runBoard({ send: `${code}save()\n`, linger: 8 });
      (await runWith({ pins: FOUR_PINS }, { flash })).screen.assertRows(["é\0"]);
    });
  }
});

describeOnStm32("field case 17, on real Espruino: no display", () => {
  for (const [module, bus] of [
    ["char", FOUR_BITS],
    ["graphic", GRAPHIC],
  ]) {
    for (const portable of [false, true]) {
      it(`throws within 100 ms of board time from nematic/${module}, portable: ${portable}`, async function () {
        const code = `var library = require("nematic/${module}"), start = getTime();
          try { library.connect({ ${bus}, ${RW}, portable: ${portable} }) } catch (error) { print("=>", JSON.stringify([error.message, getTime() - start])) }`;
        const [[message, seconds]] = reported((await runBoard(fromStorage(code))).output);
        this.test.title += ` (${Math.round(1000 * seconds)} ms)`;
        assert.match(message, /no answer from the display/);
        assert.ok(seconds < 0.1, `${seconds} s`);
      });
    }
  }
});

describe("field case 19, on real Espruino: memory", () => {
  // The counter starts high, because a number beyond 4095 takes a block more.
  const soak = (setUp, update) => `${setUp}; var n = 10000, used = new Uint16Array(4);
    function update() { ${update}; if (++n % 2500 == 0) used[n / 2500 - 5] = process.memory().usage; }
    var timer = setInterval(() => { for (var i = 0; i < 50; i++) update(); if (n == 20000) { clearInterval(timer); print("=>", JSON.stringify(used.slice())); } }, 1);`;

  for (const [name, pins, code] of [
    [
      "a character display",
      FOUR_PINS,
      soak(
        `var lcd = ${connect(FOUR_BITS)}`,
        `lcd.show([n % 10, n % 50 ? "plain" : "é°" + "àáâãåçèêë".substr(n % 7 * 2, 6)]); if (n % 500 == 1) lcd.recover()`,
      ),
    ],
    [
      "a graphic display",
      GRAPHIC_PINS,
      soak(
        `var g = ${connect(GRAPHIC, "graphic")}`,
        `g.drawString(n % 50 ? n % 10 : "é", 0, 0, true).flip(); if (n % 500 == 1) g.recover()`,
      ),
    ],
  ]) {
    // QEMU would take minutes over these.
    itOnStm32(`stays flat through 10,000 updates of ${name}`, async () => {
      const [used] = reported((await runWith({ pins }, { ...fromStorage(code), linger: 90 })).output);
      assert.ok(used[0] > 0);
      assert.deepEqual(used, new Array(4).fill(used[0]));
    });
  }

  it("is no higher after ten screenfuls, or malformed UTF-8, than after one", async () => {
    // The space ends the last character. The driver would keep its bytes, in case the next call finished it.
    const code = String.raw`var lcd = ${connect(FOUR_BITS)}, used = new Uint16Array(3);
      [1, 10, 10].forEach((count, at) => { lcd.print((at < 2 ? "éèêëàâäçîïôöùûüÿ" : "\xE2\x82\xC3(\xFF\xF0\x9F \xE9\xE8\xEA\xEB\xE0\xE2\xE4\xE7").repeat(2 * count) + " "); used[at] = process.memory().usage; });
      print("=>", JSON.stringify(used.slice()));`;
    const [[once, ...others]] = reported(
      (await runWith({ pins: FOUR_PINS }, { ...fromStorage(code), linger: 20 })).output,
    );
    assert.ok(Math.max(...others) <= once + 10, `${once}, then ${others}`);
  });
});

describe("faults, on real Espruino", () => {
  /** `damage` comes when the program raises A0, or at once if it never does. */
  async function runDamaged(pins, code, damage) {
    const bench = wireUp({ pins });
    const faults = new Faults(() => bench.circuit.cables[0]);
    if (!code.includes("A0")) damage(faults);
    const change = (ns, pin, level) => (
      bench.pins.change(ns, pin, level),
      pin === "A0" && level === "1" && damage(faults)
    );
    const { output } = await runBoard({ ...fromStorage(code), pins: { ...bench.pins, change }, linger: 30 });
    assert.doesNotMatch(output, /Uncaught/, output);
    return { ...bench, output };
  }

  for (const more of ["", "portable: true", `${RW}, verify: true`]) {
    (more === "" ? it : itOnStm32)(`recover mends both displays after a power loss, ${more}`, async () => {
      const rw = more.includes("rw") ? { rw: "B10" } : {};
      const text = `var lcd = ${connect(`${FOUR_BITS}, ${more}`)}; ${DRAW} lcd.scroll(2); A0.set(); lcd.recover()`;
      (await runDamaged({ ...FOUR_PINS, ...rw }, text, (faults) => faults.brownOut())).screen.assertRows(["  é\0"]);
      const picture = `var g = ${connect(`${GRAPHIC}, recoverEvery: 9000, ${more}`, "graphic")}; g.drawLine(63, 0, 64, 1).flip(); A0.set(); setTimeout(() => g.close(), 10000)`;
      const { screen } = await runDamaged({ ...GRAPHIC_PINS, ...rw }, picture, (faults) => faults.brownOut());
      assert.equal(screen.rows.join("").replaceAll(".", ""), "##");
    });
  }

  for (const [name, bus, pins, damage, faults] of [
    ["a sound character display", FOUR_BITS, FOUR_PINS, () => {}, []],
    ["a sound graphic display", GRAPHIC, GRAPHIC_PINS, () => {}, []],
    ["field case 16", FOUR_BITS, FOUR_PINS, (faults) => faults.stick("rs", 0), ["RS is stuck low"]],
    ["an open line", FOUR_BITS, FOUR_PINS, (faults) => faults.open("d6"), ["DB6 is open"]],
    ["a short", GRAPHIC, GRAPHIC_PINS, (faults) => faults.short("d1", "d2"), ["DB1 and DB2 are shorted"]],
    ["a swap", FOUR_BITS, FOUR_PINS, (faults) => faults.swap("d5", "d7"), ["DB5 and DB7 are swapped"]],
  ]) {
    itOnStm32(`diagnose judges ${name}`, async () => {
      const code = `print("=>", JSON.stringify(require("nematic/selftest").diagnose({ ${bus}, ${RW} }).faults))`;
      assert.deepEqual(reported((await runDamaged({ ...pins, rw: "B10" }, code, damage)).output), [faults]);
    });
  }

  it("shows the test patterns", async () => {
    const show = (display) => fromStorage(`require("nematic/selftest").showPattern(${display}, 2)`);
    (await runWith({ pins: FOUR_PINS }, show(connect(FOUR_BITS)))).screen.assertDots("#.#.#\n.#.#.", { x: 90, y: 9 });
    (await runWith({ pins: GRAPHIC_PINS }, show(connect(GRAPHIC, "graphic")))).screen.assertDots("#.#.\n.#.#", {
      x: 124,
      y: 62,
    });
  });
});
