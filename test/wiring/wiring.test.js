import assert from "node:assert/strict";
import { decodePart } from "../../catalogue/decode-part";
import { parsePins } from "../../cli/display-flags";
import { simulate } from "../../sim/node";
import { boardNamed } from "../../wiring/boards";
import { checkWiring } from "../../wiring/check";
import { planWiring } from "../../wiring/plan";
import { wiringSheet } from "../../wiring/sheet";
import { assertClean, CHARACTER_MODULES } from "../support/board.js";
import { scratchFile } from "../support/cli.js";

const ESP32_DATA = "d4=26,d5=25,d6=33,d7=32";
const STM32_DATA = "d4=B10,d5=B13,d6=B14,d7=B15";
/** The fourth row of "Hello" on a graphic display. */
const HELLO_DOTS = /^#####\.#\.\.\.#\.\.\.#\.\.\.\.\.#\.\.\.#\.\.\.#\.+$/m;

const plan = (part, board, pins) => planWiring(decodePart(part), boardNamed(board), pins && parsePins(pins));
const warnings = (...words) => checkWiring(plan(...words)).join("\n");
const sheet = (...words) => wiringSheet(plan(...words), []);
const prose = (...words) => sheet(...words).replace(/\s+/g, " ");

/** Runs the printed program on a display that is wired by the printed table. */
async function runSheet(text, options) {
  const rows = [...text.matchAll(/^ +\d+ {2}(\S+) +([A-D]\d+)$/gm)];
  const pins = parsePins(rows.map(([, line, pin]) => `${line}=${pin}`).join());
  const [program] = /^import[^]*;$/m.exec(text);
  const sim = await simulate(scratchFile("hello.ts", program), { pins, oscillatorKHz: 190, ...options });
  sim.advance(1);
  assertClean(sim);
  return sim.screen.rows;
}

describe("the default wiring", () => {
  for (const board of ["esp32", "esp32c3", "esp32s3", "pico", "wifi", "nucleo"]) {
    for (const module of [...CHARACTER_MODULES, ...(board === "esp32c3" ? [] : ["KSEGB12864"])]) {
      it(`of ${module} on ${board} is write-only, passes the check, and shows Hello`, async () => {
        const text = sheet(module, board);
        const pins = Object.entries(plan(module, board).pins).map((pair) => pair.join("="));
        const isForced = ["LCM1602B", "KSEGB12864"].includes(module);
        assert.match(warnings(module, board, pins.join()), isForced ? /^.*input high.*$/ : /^$/);
        assert.match(text, /R\/W +GND/);
        assert.match((await runSheet(text, { module })).join("\n"), module === "KSEGB12864" ? HELLO_DOTS : /^Hello /);
      });
    }
  }

  it("gives way to pins of one's own, up to an ESP32-S3's last", async () => {
    const text = sheet("LT1602F", "esp32s3", "rs=48,e=47,d4=39,d5=40,d6=41,d7=42");
    assert.match((await runSheet(text, { module: "LT1602F" }))[0], /^Hello /);
  });

  it("names the ROM when it is not the module's usual one", async () => {
    const text = sheet("BC1602EYPLCH", "nucleo").replace("Hello", "Привет");
    assert.match(text, /rom: ROM_CYRILLIC/);
    assert.match((await runSheet(text, { module: "BC1602E", rom: "cyrillic" }))[0], /^П[рp]ив[еe]т /);
    assert.doesNotMatch(sheet("BC1602EYPLEH", "nucleo"), /rom:/);
  });
});

describe("the wiring sheet", () => {
  it("has each module's own supply pins", () => {
    assert.match(prose("LT1602F", "nucleo"), /1 VSS GND 2 VDD 5V 3 V0 .* 15 NC/);
    assert.match(prose("LCM1602B", "nucleo"), /1 K GND 2 A 5V, through 68 Ω 3 VSS GND 4 VDD 5V 5 NC/);
    assert.match(prose("KSEGB12864", "nucleo"), /1 VDD 5V 2 VSS GND .* 12 CS1 B4 .* 16 RS B0 17 E B1 18 VEE/);
    assert.match(prose("BC1602EYPLEH3N", "nucleo"), /2 VDD 3.3V .* 15 VEE/);
  });

  it("gives the contrast voltage at each temperature that the part is rated for", () => {
    assert.match(prose("KSEGB12864", "nucleo"), /V0 = -6.0 V at -20 °C .* -4.0 V at 25 °C .* -3.2 V at 70 °C/);
    assert.match(prose("BC1602EYPLEH", "nucleo"), /V0 = 1.2 V at 70 °C/);
    assert.doesNotMatch(prose("BC1602EYPLEB", "nucleo"), /70 °C/);
  });

  it("sizes the backlight's resistor, and leaves an unknown or EL backlight open", () => {
    assert.match(prose("BC1602EYPLEH", "nucleo"), /15 A 5V, through 3.3 Ω.*280 mA.*0.5 W/);
    assert.match(prose("BC1602EBNHEH", "nucleo"), /15 A 5V, through 100 Ω/);
    for (const part of ["BC1602E", "BC1602EYPEEH"]) assert.match(prose(part, "nucleo"), /15 A leave open/);
  });

  it("does not feed a 4.8 V module from a Pico's 4.7 V", () => {
    assert.match(prose("KSECB1602", "pico"), /2 VDD a separate 5 V supply/);
    assert.match(prose("LT1602F", "pico"), /2 VDD VCC/);
  });
});

describe("the pin check", () => {
  it("names flash, input-only, console and debug pins, with a different spare for each", () => {
    const text = warnings("LT1602F", "esp32", `rs=GPIO6,e=io34,backlight=vcc,rw=gnd,${ESP32_DATA}`);
    assert.match(text, /^RS is on D6.*flash.*Move RS to D22\.\nE is on D34.*input-only.*Move E to D23\.$/);
    assert.match(warnings("LT1602F", "nucleo", `rs=PA2,e=a13,${STM32_DATA}`), /console.*\n.*SWD/);
  });

  for (const [board, pin, warning] of [
    ["ESP32-C3", "9", /BOOT button.*pulls RS high. Move RS to D3\.$/],
    ["ESP32-C3", "14", /flash/],
    ["ESP32-C3", "18", /USB/],
    ["ESP32-C3", "21", /console/],
    ["ESP32-S3", "26", /flash.*Move RS to D16\.$/],
    ["ESP32-S3", "20", /USB/],
    ["ESP32-S3", "45", /strapping/],
    ["ESP32-S3", "47", /the last that Espruino 2v29 can drive/],
    ["Espruino WiFi", "A2", /WiFi module.*Move RS to B3\.$/],
    ["Espruino WiFi", "B6", /console/],
  ]) {
    it(`warns of ${pin} on the ${board}`, () => {
      const pins = Object.entries({ ...plan("LT1602F", board).pins, rs: pin }).map((pair) => pair.join("="));
      assert.match(warnings("LT1602F", board, pins.join()), warning);
    });
  }

  it("refuses a pin that the chip lacks", () => {
    for (const board of ["esp32c3", "esp32s3"])
      assert.throws(() => plan("LT1602F", board, "rs=22,e=10,d4=4,d5=5,d6=6,d7=7"), /has no pin "22"/);
  });

  it("checks a graphic display on an ESP32-C3 when given its pins", () => {
    const text = warnings("KSEGB12864", "c3", "rs=20,e=10,cs1=21,cs2=8,d0=0,d1=1,d2=2,d3=3,d4=4,d5=5,d6=6,d7=7");
    assert.deepEqual(text.match(/(?<=is on )D\d+/g), ["D20", "D21", "D8", "D2"]);
    assert.match(text, /Move RS to another pin, by freeing one/);
  });

  it("allows a read into tolerant pins, or from a 3 V module", () => {
    assert.equal(warnings("LT1602F", "pico", `rs=B3,e=B4,rw=B5,${STM32_DATA}`), "");
    assert.equal(warnings("BC1602EYPLEH3", "esp32", `rs=22,e=23,rw=21,${ESP32_DATA}`), "");
  });

  it("asks for a transistor on a backlight pin", () => {
    const pins = `rs=B3,e=B4,backlight=B5,${STM32_DATA}`;
    assert.match(warnings("BC1602EYPLEH", "pico", pins), /280 mA.*transistor.*3.3 Ω/);
    assert.match(warnings("LT1602F", "pico", pins), /leave backlight out. There is none/);
  });

  it("warns that an ESP32's DAC pins cannot dim, and offers one that can", () => {
    const pins = "rs=22,e=23,d4=18,d5=19,d6=21,d7=4,d0=13,d1=14,d2=27,d3=33";
    for (const pin of ["D25", "D26"]) {
      const warning = new RegExp(`^BACKLIGHT is on ${pin}, which has a DAC.*not dim. Move BACKLIGHT to D32\\.`);
      assert.match(warnings("KSECB1602", "esp32", `${pins},backlight=${pin}`), warning);
    }
    assert.doesNotMatch(warnings("KSECB1602", "esp32", `rs=22,e=23,backlight=27,${ESP32_DATA}`), /DAC/);
  });

  for (const [pins, message] of [
    [`rs=B3,${STM32_DATA}`, /leave out e$/],
    [`rs=B3,e=B4,d0=A5,${STM32_DATA}`, /leave out d1, d2, d3/],
    [`rs=B3,e=pb3,${STM32_DATA}`, /rs and e are both on B3/],
    [`rs=C4,e=B4,${STM32_DATA}`, /Pico has no pin "C4"/],
    [`rs=B3,e=B4,rw=float,${STM32_DATA}`, /rw cannot be float; give it a pin or gnd/],
    [`rs=B3,e=B4,cs1=B5,${STM32_DATA}`, /no line "cs1"/],
  ])
    it(`refuses ${pins}`, () => assert.throws(() => plan("LT1602F", "Espruino Pico", pins), message));
});
