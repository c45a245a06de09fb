import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { simulate } from "../../sim/node";
import { scratchFile } from "../support/cli.js";
import { type, waitForDots } from "./browser.js";
import {
  app,
  logged,
  open,
  openHello,
  page,
  press,
  screenText,
  serveInstead,
  showing,
  unfold,
  usePage,
} from "./page.js";

describe("The live page", () => {
  usePage();

  it("shows the dots of what is typed into its REPL", async () => {
    await openHello();
    await page.getByLabel("Code to run").pressSequentially('lcd.show(["H", "Привет"])\n');
    await screenText("Привет");
    const sim = await simulate(app);
    sim.evaluate('lcd.show(["H", "Привет"])');
    sim.advance(1);
    sim.screen.assertDots("#...#\n#...#\n#...#\n#####\n#...#\n#...#\n#...#");
    await waitForDots(page, sim.screen);
  });

  for (const name of ["modules/KSEGB12864.ts", "backpack.ts", "stock.js", "unicode.ts"]) {
    it(`shows the same dots as Node for ${name}`, async () => {
      await open(`examples/${name}`);
      const sim = await simulate(app);
      sim.advance(2);
      await waitForDots(page, sim.screen);
      assert.equal(await page.locator("#log .error").count(), 0);
    });
  }

  it("blinks the cursor", async () => {
    await openHello();
    const code = "lcd.setMode({ blink: true })";
    await type(page, code);
    const sim = await simulate(app, { full: true });
    sim.evaluate(code);
    const phases = [0.1, 0.38].map(
      (seconds) => (sim.advance(seconds), { module: "HD44780", backlight: 1, dots: sim.screen.dots }),
    );
    assert.notDeepEqual(phases[0].dots, phases[1].dots);
    for (const phase of [...phases, ...phases]) await waitForDots(page, phase);
  });

  it("gives the program Espruino's globals, which last from line to line", async () => {
    await openHello();
    await type(
      page,
      "let a = 1; const { b } = { b: 2 }; var c; function f() { return a + b; } class K {} postMessage = 5",
    );
    assert.equal(await type(page, "[f(), c, typeof K, global.a, postMessage]"), '=[ 3, undefined, "function", 1, 5 ]');
    assert.equal(await type(page, "typeof Map + typeof fetch"), '="undefinedundefined"');
    assert.equal(await type(page, "missing"), "Uncaught ReferenceError: missing is not defined");
    assert.equal(await type(page, 'c = new Uint8Array(2); c.set("abc"); c'), "=[ 97, 98 ]");
    assert.equal(await type(page, "String.fromCharCode(0x141)"), '="A"');
    assert.equal(await type(page, 'new Function("x", "return x + b")(1)'), "=3");
  });

  it("shows markup as text", async () => {
    await open(scratchFile("<b>.js", `${showing("<b>bold</b>")} print("<b>printed</b>");`));
    await screenText("<b>bold</b>");
    await logged("<b>printed</b>");
    assert.equal(await type(page, 'throw "<b>thrown</b>"'), "Uncaught <b>thrown</b>");
    assert.equal(await page.locator("b").count(), 0);
  });

  it("sums a display up at the prompt", async () => {
    await openHello();
    assert.equal(await type(page, "lcd"), "=[16x2 character display on rs B0, e B1, data C4 C5 C6 C7]");
  });

  it("starts the clock at --date", async () => {
    await open(scratchFile("app.js", showing("Hello")), "--date", "2025-06-30T14:05:00Z");
    await screenText("Hello");
    assert.equal(await type(page, "new Date().toISOString().slice(0, 13)"), '="2025-06-30T14"');
  });

  it("shows the simulator's notes", async () => {
    await openHello();
    await type(page, 'Graphics.createArrayBuffer(64, 32, 1).setFontVector(20).drawString("A"); 0');
    await page
      .getByRole("status", { name: "Notes" })
      .getByText(/Vector/)
      .waitFor();
  });

  it("turns the display over, and remembers that", async () => {
    await openHello();
    const isAt = (angle) =>
      page.waitForFunction(`getComputedStyle(document.querySelector("canvas")).rotate === "${angle}"`);
    await press("Turn over");
    await isAt("180deg");
    await page.reload();
    await screenText("Hello");
    await isAt("180deg");
    await press("Turn over");
    await isAt("none");
  });

  it("fits a phone, with every fold open", async () => {
    await open("examples/modules/KSEGB12864.ts");
    await page.setViewportSize({ width: 340, height: 700 });
    for (const name of ["Violations", "Faults", "Traffic", "Memory"]) await unfold(name);
    await page.getByText("chip 2").last().waitFor();
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 340);
    assert.ok((await page.locator("canvas").boundingBox()).width > 280);
  });

  it("reloads on save, keeps going after a build error, and says where the program threw", async () => {
    await openHello();
    writeFileSync(app, "let a;\nlet = = <b>\nlet c;");
    await page
      .getByRole("alert")
      .getByText(/app\.js:2/)
      .waitFor();
    assert.equal(await page.locator("#problem .faulty code").textContent(), "let = = <b>");
    assert.equal(await type(page, "typeof lcd"), '="object"');
    writeFileSync(app, `${showing("Saved")}\nsetTimeout(() => {\nthrow new Error("late");\n}, 1);`);
    await screenText("Saved");
    await logged(/Uncaught Error: late \(.*app\.js:5\)/);
    assert.equal(await page.locator("#problem").textContent(), "");
  });

  it("shows a repeated error once, with a count, below what is printed meanwhile", async () => {
    const code =
      'let n = 0; const id = setInterval(() => { if (++n === 7) clearInterval(id); print(n); throw "again"; }, 20);';
    await open(scratchFile("app.js", code));
    await logged("×7");
    assert.deepEqual(await page.locator("#log > div").allTextContents(), [..."1234567", "Uncaught again×7"]);
  });

  it("outlives an endless loop, typed or in the program", async () => {
    await openHello();
    assert.match(await type(page, "while (true);"), /endless loop.*has been reset/);
    assert.equal(await type(page, "typeof lcd"), '="object"');
    writeFileSync(app, "while (true);");
    await page.getByRole("status").getByText("Stopped").waitFor();
    assert.match(await page.locator("#log .error").textContent(), /endless loop/);
    assert.match(await type(page, "1 + 1"), /press Restart/);
    writeFileSync(app, showing("Mended"));
    await screenText("Mended");
  });

  it("restarts a board that does not answer", async () => {
    await openHello();
    await page.getByLabel("Code to run").fill('/(a+)+$/.test("a".repeat(80) + "b")');
    await page.keyboard.press("Enter");
    await press("Restart");
    assert.equal(await type(page, "1 + 1"), "=2");
  });

  it("keeps Storage over a save, a restart and a reload, until it is erased", async () => {
    const counting = (word) => `${showing("")}
      const flash = require("Storage"), boots = (flash.readJSON("boots") || 0) + 1;
      flash.writeJSON("boots", boots);
      lcd.show(["${word} " + boots]);`;
    await open(scratchFile("app.js", counting("Boot")));
    await screenText("Boot 1");
    await type(page, 'flash.write("raw", [0, 200, 255])');
    await press("Restart");
    await screenText("Boot 2");
    writeFileSync(app, counting("Saved"));
    await screenText("Saved 3");
    await page.reload();
    await screenText("Saved 4");
    assert.deepEqual(await page.locator("#files li > :first-child").allTextContents(), ["boots", "raw"]);
    await press("Erase boots");
    assert.equal(await type(page, '[flash.read("boots"), flash.read("raw").charCodeAt(1)]'), "=[ undefined, 200 ]");
    await press("Erase all");
    await page.reload();
    await screenText("Saved 1");
    assert.equal(await type(page, 'flash.read("raw")'), "=undefined");
  });

  it("keeps each program's Storage apart", async () => {
    await open(scratchFile("app.js", 'require("Storage").write("mine", "1");'));
    await page.getByRole("button", { name: "Erase mine" }).waitFor();
    await serveInstead(scratchFile("app.js", showing("Other")));
    await screenText("Other");
    assert.equal(await type(page, 'require("Storage").read("mine")'), "=undefined");
  });
});
