import assert from "node:assert/strict";
import { scratchFile } from "../support/cli.js";
import { type } from "./browser.js";
import { open, openHello, page, press, screenText, showing, unfold, usePage } from "./page.js";

const listed = (name) => page.getByRole("option", { name }).first().waitFor();

describe("The live page's folds", () => {
  usePage();

  it("hold nothing until they are opened, and then the instructions so far, each with its waveform", async () => {
    await openHello();
    assert.equal(await page.locator("details[open], #instructions option, #memories *").count(), 0);
    await unfold("Traffic");
    await listed('write 48H "H"');
    await page.locator("#instructions").press("ArrowUp");
    assert.equal(await page.locator("#waveform").getAttribute("aria-label"), 'The waveform of: write 6CH "l"');
    const enable = await page.locator('#waveform text:text-is("E") + path').getAttribute("d");
    const heights = enable.match(/V[\d.]+/g);
    assert.equal(heights.filter((height, step) => step > 0 && height !== heights[step - 1]).length, 4);
  });

  it("show the RAM, and CGRAM as glyphs", async () => {
    await openHello();
    await type(page, "lcd.createChar(3, [16, 8, 4, 2, 1, 0, 0, 31])");
    await unfold("Memory");
    const glyph = page.getByRole("img", { name: "Character 3: #.... .#... ..#.. ...#. ....# ..... ..... #####" });
    assert.match(await glyph.locator(".on").getAttribute("d"), /^M0 0[^M]+M1 1[^M]+M2 2[^M]+M3 3[^M]+M4 4[^M]+M0 7/);
    assert.match(await page.locator("#memories").textContent(), /DDRAM00 48 65 6C 6C 6F 20[^]*CGRAM/);
  });

  it("raise an alarm when the oscillator is too slow, which leads to the violations", async () => {
    await openHello();
    await unfold("Faults");
    await page.getByLabel("Oscillator").fill("5");
    await type(page, 'lcd.show(["Too fast"])');
    await press(/^\d+ violations$/);
    await page
      .locator("#violations")
      .getByText(/^busy ×/)
      .waitFor();
    await press("Clear");
    await page.getByText("None.").waitFor();
    assert.equal(await page.locator("#alarm").isVisible(), false);
  });

  it("inject faults, and name those that last", async () => {
    await openHello();
    await unfold("Faults");
    await unfold("Traffic");
    await press("Stick high");
    await type(page, 'lcd.print("b")');
    // With DB4 high in both halves, 62H arrives as 73H.
    await listed('write 73H "s"');
    assert.equal(await page.locator("#damage").textContent(), "Stick high: DB4");
    for (const button of await page.locator("[data-fault]").all()) await button.press("Enter");
    await press("Reset processor");
    await screenText(/^Hello\s+$/);
    assert.equal(await page.locator("#log :is(.error, .refusal)").count(), 0);
  });

  it("give each display its own faults, oscillator and traffic", async () => {
    const second = 'const other = connect({ rs: B0, e: B4, data: [C4, C5, C6, C7] }); other.print("Z");';
    await open(scratchFile("app.js", showing("A") + second));
    await unfold("Faults");
    await unfold("Traffic");
    await listed('write 41H "A"');
    await page.getByRole("radio", { name: "Display 2" }).check();
    await listed('write 5AH "Z"');
    assert.equal(await page.getByRole("option", { name: '"A"' }).count(), 0);

    await page.getByLabel("Oscillator").fill("300");
    await press("Stick high");
    await type(page, 'other.print("b"); lcd.showAt(1, 0, "b")');
    await listed('write 73H "s"');
    await screenText("Ab");

    await press("Restart");
    await screenText(/^A\s+$/);
    assert.equal(await page.getByLabel("Oscillator").inputValue(), "300");
    await page.getByRole("radio", { name: "Display 1" }).check();
    await listed('write 41H "A"');
    assert.equal(await page.getByLabel("Oscillator").inputValue(), "270");
  });
});
