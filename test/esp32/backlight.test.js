import assert from "node:assert/strict";
import { fromStorage, reported, runWith } from "../support/real-board.js";

const PINS = { rs: "D22", e: "D23", d4: "D18", d5: "D19", d6: "D21", d7: "D4" };

describe("a backlight on a real ESP32's DAC pin", () => {
  for (const pin of ["D25", "D26"]) {
    it(`refuses to dim on ${pin}, and still switches`, async () => {
      const code = `var lcd = require("nematic/char").connect({ rs: 22, e: 23, data: [18, 19, 21, 4], backlight: ${pin} });
        lcd.backlight(false);
        try { lcd.backlight(0.5); } catch (error) { print("=>", JSON.stringify(error.message)); }
        lcd.backlight(true);`;
      const { screen, output } = await runWith({ pins: { ...PINS, backlight: pin } }, fromStorage(code));
      assert.deepEqual(reported(output), [`nematic: backlight: ${pin} is a DAC pin and cannot dim; use another pin`]);
      assert.equal(screen.backlight, 1);
    });
  }
});
