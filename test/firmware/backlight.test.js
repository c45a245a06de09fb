import assert from "node:assert/strict";
import { FOUR_BITS, FOUR_PINS } from "../support/board.js";
import { describeOnStm32, fromStorage, reported, runWith } from "../support/real-board.js";

describeOnStm32("a dimmed backlight on real Espruino", () => {
  for (const [pin, kind] of Object.entries({ C9: "a timer", A4: "software PWM" })) {
    for (const mode of ["auto", "output"]) {
      it(`comes fully on again, with ${kind} and the mode ${mode}`, async () => {
        const code = `pinMode(${pin}, "${mode}");
          var lcd = require("nematic/char").connect({ ${FOUR_BITS}, backlight: ${pin} });
          lcd.backlight(0.5); lcd.backlight(true);
          print("=>", JSON.stringify([${pin}.getMode(), ${pin}.getInfo().output]));`;
        const { screen, output } = await runWith({ pins: { ...FOUR_PINS, backlight: pin } }, fromStorage(code));
        assert.deepEqual([reported(output), screen.backlight], [[["output", 1]], 1]);
      });
    }
  }
});
