import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { simulate } from "../../sim/node";
import { scratchFile } from "../support/cli.js";
import { startServer } from "../support/server.js";
import { launchBrowser, type, waitForDots } from "./browser.js";

const showing = (text) => `import { connect } from "nematic/char";
const lcd = connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.show([${JSON.stringify(text)}]);`;

describe("The live page", () => {
  let browser, page, server, app, problems;
  const screenText = (text) => page.locator("figure").getByRole("status").filter({ hasText: text }).waitFor();
  const logged = (text) => page.getByRole("log").getByText(text).waitFor();

  async function open(path) {
    server = await startServer((app = path));
    page = await browser.newPage();
    problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => request.url().startsWith(server.url) || problems.push(request.url()));
    await page.goto(server.url);
  }

  async function openHello() {
    await open(scratchFile("app.js", showing("Hello")));
    await screenText("Hello");
  }

  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  afterEach(async () => {
    await page.close();
    await server.stop();
    assert.deepEqual(problems, []);
  });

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

  it("lists the instructions and the RAM, and draws the waveform of the one selected by keyboard", async () => {
    await openHello();
    assert.match(await page.locator("#memories").textContent(), /DDRAM00 48 65 6C 6C 6F 20[^]*CGRAM/);
    await page.locator("#instructions").press("ArrowUp");
    assert.equal(await page.locator("#waveform").getAttribute("aria-label"), 'The waveform of: write 6CH "l"');
    const enable = await page.locator('#waveform text:text-is("E") + path').getAttribute("d");
    const heights = enable.match(/V[\d.]+/g);
    assert.equal(heights.filter((height, step) => step > 0 && height !== heights[step - 1]).length, 4);
  });

  it("reports violations when the oscillator is too slow, and clears them", async () => {
    await openHello();
    await page.getByLabel("Oscillator").fill("5");
    await type(page, 'lcd.show(["Too fast"])');
    await page
      .locator("#violations")
      .getByText(/^busy ×/)
      .waitFor();
    await page.getByRole("button", { name: "Clear" }).press("Enter");
    await page.getByText("None.").waitFor();
  });

  it("injects faults", async () => {
    await openHello();
    await page.getByRole("button", { name: "Stick high" }).press("Enter");
    await type(page, 'lcd.print("b")');
    // With DB4 high in both halves, 62H arrives as 73H.
    await page.getByRole("option", { name: 'write 73H "s"' }).waitFor();
    for (const button of await page.locator("[data-fault]").all()) await button.press("Enter");
    await page.getByRole("button", { name: "Reset processor" }).press("Enter");
    await screenText(/^Hello\s+$/);
    assert.equal(await page.locator("#log .error").count(), 0);
  });

  it("reloads on save, keeps going after a build error, and says where the program threw", async () => {
    await openHello();
    writeFileSync(app, "let = = <b>");
    await page
      .getByRole("alert")
      .getByText(/app\.js:1/)
      .waitFor();
    assert.equal(await type(page, "typeof lcd"), '="object"');
    writeFileSync(app, `${showing("Saved")}\nsetTimeout(() => {\nthrow new Error("late");\n}, 1);`);
    await screenText("Saved");
    await logged(/Uncaught Error: late \(.*app\.js:5\)/);
    assert.equal(await page.locator("#problem").textContent(), "");
  });

  it("outlives an endless loop, typed or in the program", async () => {
    await openHello();
    assert.match(await type(page, "while (true);"), /endless loop/);
    assert.equal(await type(page, "typeof lcd"), '="object"');
    writeFileSync(app, "while (true);");
    await logged("without the program");
    assert.equal(await type(page, "1 + 1"), "=2");
  });
});
