// What `nematic sim --firmware` does without real firmware. test/firmware/ has the rest.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BIN, nematic, scratchFile, scratchFolder } from "../support/cli.js";

const APP = "examples/hello.ts";

/** It passes for an image, and is never run. */
function imageFor(board) {
  const image = Buffer.alloc(2048);
  image.writeUInt32LE(0x08000101, 4);
  image.write(board, 512);
  return scratchFile("image.bin", image);
}

async function assertRefused(words, message) {
  const { status, stdout, stderr } = await nematic("sim", ...words);
  assert.match(stderr, message);
  assert.deepEqual([status, stdout], [2, ""]);
}

describe("nematic sim --firmware", () => {
  const image = imageFor("NUCLEOF401RE");
  const firmware = [APP, "--firmware", image];

  it("says where to get an image, if that is missing or is another board's", async () => {
    await assertRefused([APP, "--firmware", "none.bin"], /none\.bin does not exist.*espruino\.com\/Download/);
    for (const path of [imageFor("PICO_R1_3"), APP, "examples"])
      await assertRefused([APP, "--firmware", path], /^nematic: .*(no Espruino image|cannot be read).*Download/);
  });

  it("refuses the flags of the stand-ins", async () => {
    await assertRefused([...firmware, "--target", "nodemcu"], /--firmware runs only Espruino programs/);
    await assertRefused([...firmware, "--web"], /--firmware.*cannot be used with.*--web/);
    await assertRefused([...firmware, "--pin-cost", "5"], /--firmware.*cannot be used with.*--pin-cost/);
  });

  it("refuses pins and ports that the Nucleo lacks", async () => {
    await assertRefused([...firmware, "--input", "1:D4=press"], /D4 names a pin as on an ESP32/);
    await assertRefused([...firmware, "--input", "1:USB=x"], /has no USB; its serial ports are Serial1/);
  });

  it("refuses a program that Storage cannot hold", async () => {
    const app = scratchFile("big.js", `print("${"x".repeat(140000)}");`);
    await assertRefused(
      [app, "--firmware", image],
      /takes 14\d{4} bytes, but the Nucleo's Storage has room for 13\d{4}/,
    );
  });

  it("never writes over the image", async () => {
    for (const flag of ["--png", "--vcd"]) await assertRefused([...firmware, flag, image], /would be overwritten/);
    assert.equal(readFileSync(image).length, 2048);
  });

  it("says what to install, which the stand-in does not need", () => {
    const bare = scratchFolder({});
    const withCompiler = scratchFolder({ cc: "#!/bin/sh\necho 'unicorn/unicorn.h: No such file' >&2; exit 1\n" });
    chmodSync(join(withCompiler, "cc"), 0o755);
    const run = (PATH, words) =>
      spawnSync(process.execPath, [BIN, "sim", ...words], {
        env: { PATH, XDG_CACHE_HOME: join(bare, "cache") },
        encoding: "utf8",
      });
    const [noCompiler, noLibrary] = [bare, withCompiler].map((path) => run(path, firmware));
    assert.match(noCompiler.stderr, /needs a C compiler named cc.*apt install gcc libunicorn-dev/);
    assert.match(noLibrary.stderr, /needs the Unicorn 2 library.*libunicorn-dev/);
    assert.deepEqual([noCompiler.status, noLibrary.status, run(bare, [APP]).status], [2, 2, 0]);
  });
});
