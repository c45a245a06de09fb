import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { scratchFile } from "../support/cli.js";
import { type } from "./browser.js";
import { app, logged, open, page, press, screenText, showing, unfold, usePage } from "./page.js";

const PANEL = `${showing("")}
let count = 0, presses = 0;
const draw = () => lcd.show(["Count " + count + ".", (digitalRead(B4) ? "Up " : "Down ") + presses]);
for (const pin of [A0, A1, B4]) pinMode(pin, "input_pullup");
setWatch(() => { count += digitalRead(A1) ? 1 : -1; draw(); }, A0, { repeat: true, edge: "falling" });
setWatch((event) => { if (!event.state) presses++; draw(); }, B4, { repeat: true, debounce: 50 });
draw();`;

const METER = `${showing("")}
print("First", analogRead(A4).toFixed(2));
setInterval(() => {
  analogWrite(B6, analogRead(A4));
  lcd.show([analogRead(A4).toFixed(2), E.getTemperature() + " C"]);
}, 50);`;

const knob = () => page.getByRole("spinbutton", { name: "Knob on A0 and A1" });
const button = () => page.getByRole("button", { name: "Button on B4" });

async function openPanel() {
  await open(scratchFile("app.js", PANEL));
  await screenText("Count 0.");
}

describe("The live page's controls", () => {
  usePage();

  it("turn a knob by keys, buttons, the wheel and a drag, and the screen follows", async () => {
    await openPanel();
    for (let click = 0; click < 3; click++) await knob().press("ArrowRight");
    await screenText("Count 3.");
    await press("Turn A0 and A1 anticlockwise");
    await screenText("Count 2.");
    await knob().hover();
    await page.mouse.wheel(0, 100);
    await screenText("Count 1.");

    // Half a turn clockwise, by way of the right side.
    const { x, y, width, height } = await knob().boundingBox();
    await page.mouse.move(x + width / 2, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2, { steps: 4 });
    await page.mouse.move(x + width / 2, y + height, { steps: 4 });
    await page.mouse.up();
    await screenText("Count 11.");
  });

  it("hold a button for as long as a pointer or its key does, and make a tap outlast debouncing", async () => {
    await openPanel();
    await button().hover();
    await page.mouse.down();
    await screenText("Down 1");
    await page.mouse.move(0, 0);
    await page.mouse.up();
    await screenText("Up 1");

    await page.keyboard.down(await page.locator("kbd").textContent());
    await screenText("Down 2");
    await page.keyboard.up("1");
    await screenText("Up 2");
    await button().tap();
    await screenText("Up 3");
    await button().press("Space");
    await screenText("Up 4");
  });

  it("take no key that is typed in a field", async () => {
    await openPanel();
    await page.getByLabel("Code to run").focus();
    await page.keyboard.down("1");
    assert.equal(await button().getAttribute("aria-pressed"), "false");
    assert.equal(await page.getByLabel("Code to run").inputValue(), "1");
  });

  it("keep the focus, their places and a held button over a save", async () => {
    await openPanel();
    await knob().focus();
    await page.keyboard.down("1");
    await screenText("Down 1");
    const place = await knob().boundingBox();
    writeFileSync(app, PANEL.replace("count = 0", "count = 50"));
    await screenText(/Count 50\.\s+Down 0/);
    await page.keyboard.up("1");
    await page.keyboard.press("ArrowUp");
    await screenText(/Count 51\.\s+Up 0/);
    assert.deepEqual(await knob().boundingBox(), place);
  });

  it("let the user say that two pins are buttons, or a knob", async () => {
    await openPanel();
    await unfold("Knob or buttons?");
    await press("Two buttons");
    await press("Button on A0");
    await screenText("Count 1.");
    await page.getByLabel("First pin").selectOption("A1");
    await page.getByLabel("Second pin").selectOption("A0");
    await press("A knob");
    await press("Turn A1 and A0 clockwise");
    await screenText("Count 0.");
  });

  it("set an analogue input and a temperature, which a save keeps, and light a lamp by PWM", async () => {
    await open(scratchFile("app.js", METER));
    await page.getByRole("slider", { name: "Analogue input A4" }).fill("0.25");
    await page.getByRole("slider", { name: "Temperature of the chip" }).fill("-7.5");
    await screenText(/0\.25\s+-7\.5 C/);
    assert.equal(await page.getByLabel("Lamp on B6").textContent(), "25%");
    assert.equal(await page.locator(".bulb").evaluate(({ style }) => style.getPropertyValue("--glow")), "0.5");
    writeFileSync(app, METER.replace('" C"', '" deg"'));
    await logged("First 0.25");
    await screenText(/0\.25\s+-7\.5 deg/);
  });

  it("go when the program no longer uses their pins, and leave nothing behind", async () => {
    await open(scratchFile("app.js", "analogRead(A4); new OneWire(B8).reset();"));
    await page.getByRole("slider", { name: "Analogue input A4" }).fill("1");
    await page.getByRole("slider", { name: "Temperature on B8" }).fill("30");
    writeFileSync(app, 'pinMode(A4, "input_pulldown");');
    await page.getByRole("slider", { name: "Temperature on B8" }).waitFor({ state: "detached" });
    assert.equal(await page.locator(".control").count(), 1);
    assert.equal(await type(page, "digitalRead(A4)"), "=0");
  });

  it("send a line to a serial port, and show the reply", async () => {
    const code = `let line = "";
      Serial1.setup(9600);
      Serial1.on("data", (text) => (line += text).endsWith("\\n") && Serial1.print(JSON.stringify(line)));`;
    await open(scratchFile("app.js", code));
    await page.getByLabel("Line ending for Serial1").selectOption({ label: "ends in \\r\\n" });
    await page.getByLabel("Text for Serial1").pressSequentially("on\n");
    await page.getByText('"on\\r\\n"').waitFor();
  });

  it("follow --input", async () => {
    await open(scratchFile("app.js", METER), "--input", "0.2:A4=0.75", "--input", "0:temperature=3");
    await screenText(/0\.75\s+3 C/);
    assert.equal(await page.getByRole("slider", { name: "Analogue input A4" }).inputValue(), "0.75");
  });
});
