import assert from "node:assert/strict";
import { nematic, nematicJson, scratchFile } from "../support/cli.js";

async function assertWarns(board, pins, warning) {
  const { status, stdout } = await nematic("wiring", "LT-1602F-403", "--board", board, "--pins", pins);
  assert.match(stdout.replace(/\s+/g, " "), warning);
  assert.equal(status, 1);
}

describe("nematic wiring", () => {
  it("warns when an ESP32 reads a 5 V display, and says what to do", () =>
    assertWarns("ESP32", "rs=22,e=23,rw=21,d4=26,d5=25,d6=33,d7=32", /5 V on D26, D25, D33, D32.*Tie R\/W to GND/));

  it("warns when RS or data sits on a strapping pin, and says what to do", () =>
    assertWarns(
      "esp32-devkit",
      "rs=12,e=23,d4=2,d5=25,d6=33,d7=32",
      /D12, which is a strapping.*pulls RS high. Move RS to D22.*D2, which is a strapping.*Move DB4 to D18/,
    ));

  it("warns about a Pico's console pins, and says what to do", () =>
    assertWarns(
      "Pico",
      "rs=B6,e=B7,d4=B10,d5=B13,d6=B14,d7=B15",
      /B6, which carries the console.*Move RS to B3.*B7, which carries the console.*Move E to B4/,
    ));

  it("exits with 0 for clean pins", async () => {
    const pins = "rs=B0,e=B1,d4=C4,d5=C5,d6=C6,d7=C7";
    const { status, stdout } = await nematic("wiring", "ksecb1602", "--board", "Nucleo-F401RE", "--pins", pins);
    assert.ok(stdout.includes("connect({ module: KSECB1602, rs: B0, e: B1, data: [C4, C5, C6, C7] })"));
    assert.equal(status, 0);
  });

  it("exits with 0 for the default pins, even when the module forces a warning", async () => {
    const { status, stdout } = await nematic("wiring", "KSEGB12864", "--board", "nucleo");
    assert.match(stdout, /Warning +The module's input high is 3.5 V/);
    assert.equal(status, 0);
  });

  it("says that an ESP32-C3 has too few pins for a graphic display", async () => {
    const { status, stdout, stderr } = await nematic("wiring", "KSEGB12864", "--board", "ESP32-C3");
    assert.match(
      stderr,
      /^nematic: KSEGB12864 needs 12 pins, and the ESP32-C3 has only 8 free: D0, D1, D3, .*--pins.*\n$/,
    );
    assert.deepEqual([status, stdout], [2, ""]);
  });

  it("answers an unknown board with one line", async () => {
    const stderr = 'nematic: there is no board "uno"; the boards are esp32, esp32c3, esp32s3, pico, wifi, nucleo\n';
    assert.deepEqual(await nematic("wiring", "BC1602E", "--board", "uno"), { status: 2, stdout: "", stderr });
  });
});

describe("nematic sim --module", () => {
  it("gives the display the ROM that the part number names", async () => {
    const connect = 'require("nematic/char").connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] })';
    // The Japanese ROM has this letter at B1, where the Cyrillic one has Я.
    const app = scratchFile("kana.js", `${connect}.show(["ｱ"]);`);
    const { rows, module } = await nematicJson("sim", app, "--module", "bc1602e-yplch");
    assert.deepEqual([module, rows[0].trim()], ["BC1602E", "Я"]);
  });
});
