import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { unlockImage } from "../../board/flash-image";
import { nematic, scratchFile } from "../support/cli.js";

const START = 0x10000;

function flashWith(subtype, contents) {
  const flash = Buffer.alloc(0x20000, 0xff);
  flash.set([0xaa, 0x50, 1, subtype, 0, 0, 1, 0, 0, 0, 1, 0, ...Buffer.from("storage".padEnd(16, "\0"))], 0x8000);
  flash.set(contents, START);
  return flash;
}

function espruino(files) {
  const file = ([name, text]) => [text.length, text.length >> 8, 0, 0, ...Buffer.from(name.padEnd(28, "\0") + text)];
  return flashWith(0x41, Object.entries(files).flatMap(file));
}

/** Each page is the first of a file's index, and is live unless its flags say otherwise. */
function nodeMcu(...pages) {
  const page = ([name, flags = 0xf8]) =>
    Buffer.alloc(256, 0xff).fill(
      Buffer.from([1, 0x80, 0, 0, flags, 0, 0, 0, 9, 0, 0, 0, 1, ...Buffer.from(name.padEnd(32, "\0"))]),
      0,
      45,
    );
  return flashWith(0x82, Buffer.concat([Buffer.alloc(256), ...pages.map(page)]));
}

function unlocked(flash, options) {
  const { address, sectors } = unlockImage(flash, options);
  return Buffer.from(flash).fill(sectors, address, address + sectors.length);
}

describe("nematic unlock", () => {
  it("renames Espruino's program files, and changes no other byte", () => {
    const log = ".bootcde".padEnd(9000, "\0");
    const after = unlocked(
      espruino({ log, ".boot0": "wifi", ".bootrst": "loop", "bootcde.old1": "past", ".bootcde": "loop" }),
    );
    assert.ok(
      after.equals(
        espruino({ log, ".boot0": "wifi", "bootrst.old1": "loop", "bootcde.old1": "past", "bootcde.old2": "loop" }),
      ),
    );
  });

  it("renames the early boot files only when told to", () => {
    const flash = espruino({ ".boot0": "loop" });
    assert.throws(() => unlockImage(flash), /starts no program, but it has early boot files; add --all/);
    assert.ok(unlocked(flash, { all: true }).equals(espruino({ "boot0.old1": "loop" })));
  });

  it("renames NodeMCU's init.lua, and not a deleted one", () => {
    const after = unlocked(nodeMcu(["init.lua", 0x78], ["init.old1.lua"], ["init.lua"]));
    assert.ok(after.equals(nodeMcu(["init.lua", 0x78], ["init.old1.lua"], ["init.old2.lua"])));
  });

  it("writes only the sector that changed, and gives the command for it", async () => {
    const [image, output] = [
      scratchFile("flash.bin", espruino({ log: "x".repeat(5000), ".bootcde": "loop" })),
      scratchFile("out.bin"),
    ];
    const { status, stdout } = await nematic("unlock", image, "-o", output);
    assert.deepEqual([status, readFileSync(output).length], [0, 4096]);
    assert.match(stdout, /.bootcde is kept as bootcde.old1[^]*write_flash 0x11000 .*out.bin/);
    assert.match((await nematic("unlock", image, "-o", image)).stderr, /is the input/);
  });

  it("refuses what is no flash, or too little of it", () => {
    assert.throws(() => unlockImage(Buffer.from("text")), /not the flash of an ESP32/);
    assert.throws(
      () => unlockImage(espruino({}).subarray(0, 0x9000)),
      /has 36864 bytes, and the board's files end at 131072/,
    );
  });
});
