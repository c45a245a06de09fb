// Boards that keep time by their RTC, as a Pico does.
import assert from "node:assert/strict";
import {
  assertClean,
  assertShows,
  board,
  bufferOf,
  character,
  EIGHT_BITS,
  FOUR_BITS,
  FOUR_PINS,
  GRAPHIC,
  graphic,
  itOnEspruino,
  RW,
} from "../support/board.js";

const HELLO = `lcd.print("old"); lcd.clear(); lcd.print("Hello")`;
/** On the faster processors, the interpreter's own delays hide less of a wait that is too short. */
const PIN_CALLS_US = [1, 10, 23, 37, 100];

for (const rtcRate of [0.85, 0.9, 1, 1.1, 1.15]) {
  describe(`with a clock that counts ${rtcRate} s in a second`, () => {
    for (const portable of [false, true]) {
      const path = portable ? "portably" : "by machine code";

      itOnEspruino(`a character display keeps its timing, ${path}`, () => {
        for (const pinCallUs of PIN_CALLS_US) {
          for (const bus of [FOUR_BITS, `${EIGHT_BITS}, ${RW}`])
            assertShows(character(`${bus}, portable: ${portable}`, { rtcRate, pinCallUs }), HELLO, ["Hello"]);
        }
      });

      itOnEspruino(`the busy flag finds a slow controller, ${path}`, () => {
        for (const oscillatorKHz of [180, 170, 160, 150, 137]) {
          const sim = character(`${FOUR_BITS}, ${RW}, portable: ${portable}`, { rtcRate, oscillatorKHz });
          assertShows(sim, HELLO, ["Hello"]);
        }
      });

      itOnEspruino(`a graphic display keeps its timing, ${path}`, () => {
        for (const pinCallUs of PIN_CALLS_US) {
          const sim = graphic(`${GRAPHIC}, portable: ${portable}`, { rtcRate, pinCallUs });
          sim.evaluate("g.fillRect(0, 0, 40, 20).flip()");
          assert.deepEqual(sim.screen.rows, bufferOf(sim));
          assertClean(sim);
        }
      });
    }

    itOnEspruino("a backpack keeps its timing", () => {
      for (const bitrate of [100000, 300000, 600000]) {
        const sim = board({ rtcRate, pinCallUs: 10 });
        const connect = `require("nematic/char").connect({ bus: require("nematic/i2c").backpack(I2C1) })`;
        assertShows(sim, `I2C1.setup({ bitrate: ${bitrate} }); var lcd = ${connect}; ${HELLO}`, ["Hello"]);
      }
    });

    itOnEspruino("the stock module's stand-in keeps its timing", () => {
      const sim = board({ rtcRate, pinCallUs: 10, pins: FOUR_PINS });
      assertShows(sim, `var lcd = require("nematic/HD44780").connect(B0, B1, C4, C5, C6, C7); ${HELLO}`, ["Hello"]);
    });
  });
}

describe("an RTC with a crystal", () => {
  itOnEspruino("is spared the margin for one without", () => {
    const [plain, crystal, without] = [undefined, 1, 1.001].map((rtcRate) => {
      const sim = character(FOUR_BITS, { rtcRate, pinCallUs: 10 });
      return -sim.time + (sim.evaluate(`lcd.show(["0123456789abcdef", "0123456789abcdef"])`), sim.time);
    });
    assert.ok(crystal / plain < 1.03 && without / plain > 1.1, `${plain}, ${crystal} and ${without} s`);
  });
});
