// The emulated STM32's pin interrupts, ADC, timers and buses.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FOUR_BITS, FOUR_PINS } from "../support/board.js";
import { nematicJson, scratchFile, scratchFolder } from "../support/cli.js";
import { describeOnStm32, reported, runProgram, runWith, SPEEDS } from "../support/real-board.js";

const SAY = `function say(value) { print("=>", JSON.stringify(value)); }`;

async function said(code, options) {
  return reported((await runWith({ pins: FOUR_PINS }, { boot: SAY + code, ...options })).output);
}

describeOnStm32("inputs on the emulated STM32", () => {
  it("interrupts for each edge of a bouncing button, on every kind of line", async () => {
    const code = `var edges = [0, 0, 0];
      [A0, B7, C12].forEach((pin, at) => { pinMode(pin, "input_pullup"); setWatch(() => edges[at]++, pin, { repeat: true }); });
      setTimeout(() => say(edges), 1500);`;
    const inputs = ["0.5:A0=bounce", "0.5:B7=press", "0.7:C12=0", "0.9:B0=1", "0.9:A7=press"];
    assert.deepEqual(await said(code, { inputs }), [[10, 2, 1]]);
  });

  it("interrupts for a pin that the program drives itself", async () => {
    assert.deepEqual(await said(`pinMode(A1, "output"); setWatch((e) => say(e.state), A1); A1.set();`), [true]);
  });

  it("converts levels, the temperature and the reference", async () => {
    const code = `setTimeout(() => say([A0, B1, C5].map((pin) => analogRead(pin)).concat(E.getAnalogVRef(), E.getTemperature())), 100);`;
    const inputs = ["0:A0=0.25", "0:B1=1", "0:C5=0.6", "0:temperature=-12"];
    const [readings] = await said(code, { inputs });
    assert.equal(Math.round(readings.pop()), -12);
    assert.deepEqual(
      readings.map((value) => value.toFixed(3)),
      ["0.250", "1.000", "0.600", "3.300"],
    );
  });

  for (const mips of SPEEDS) {
    it(`answers OneWire as a DS18B20 at ${mips} MIPS, until it is unplugged`, async () => {
      const code = `var wire = new OneWire(B8), rom = wire.search()[0];
        wire.select(rom); wire.write(0x44, true);
        setTimeout(() => { wire.select(rom); wire.write(0xbe); say([rom.substr(0, 2), new Int16Array(wire.read(2).buffer)[0] / 16]); }, 800);
        setTimeout(() => say(wire.reset()), 1500);`;
      assert.deepEqual(await said(code, { mips, inputs: ["0:B8=-10.5C", "1.2:B8=unplug"] }), [["28", -10.5], false]);
    });
  }

  it("carries text both ways on the serial ports", async () => {
    const boot = `[Serial1, Serial6].forEach((port) => { port.setup(115200); port.on("data", (text) => port.write(text.toUpperCase())); });`;
    const { circuit } = await runWith({ pins: FOUR_PINS }, { boot, inputs: ["1:Serial1=one", "1:Serial6=six"] });
    assert.deepEqual(
      ["Serial1", "Serial6"].map((port) => circuit.serialLine(port).received),
      ["ONE", "SIX"],
    );
  });

  it("reads and writes a device on hardware I2C, and throws where there is none", async () => {
    const written = [];
    const code = `I2C2.setup({ scl: B10, sda: B3, bitrate: 400000 }); I2C2.writeTo(0x48, 1, 2); print(I2C2.readFrom(0x48, 3).join());
      I2C2.writeTo(0x49, 0);`;
    let count = 0;
    const device = { write: (byte) => written.push(byte), read: () => ++count };
    const before = (bench) => bench.i2cDevices.push({ address: 0x48, device });
    const { output, errors } = await runProgram(scratchFile("app.js", code), { before });
    assert.deepEqual([written, output, count], [[1, 2], ["1,2,3"], 3]);
    assert.match(errors.join(), /Timeout on I2C Write/);
  });

  it("dims a backlight by a timer's PWM, also on a complementary output", async () => {
    for (const pin of ["B6", "B13"]) {
      const code = `require("nematic/char").connect({ ${FOUR_BITS}, backlight: ${pin} }); analogWrite(${pin}, 0.25);`;
      assert.equal((await runProgram(scratchFile("app.js", code))).screen.backlight.toFixed(2), "0.25");
    }
  });

  it("runs a thermostat with the stock modules, and keeps its Storage for the next run", async function () {
    if (!process.env.ESPRUINO_DOCS) this.skip();
    const stock = (name) => [
      `modules/${name}.js`,
      readFileSync(join(process.env.ESPRUINO_DOCS, "devices", `${name}.js`)),
    ];
    const folder = scratchFolder({
      ...Object.fromEntries(["HD44780", "Encoder", "DS18B20"].map(stock)),
      "app.js": `const storage = require("Storage"), sensor = require("DS18B20").connect(new OneWire(B8));
        let wanted = storage.readJSON("wanted") || 20;
        require("Encoder").connect(A0, A1, (step) => storage.writeJSON("wanted", (wanted += step)));
        setTimeout(() => {
          const lcd = require("HD44780").connect(B0, B1, C4, C5, C6, C7);
          sensor.getTemp((celsius) => lcd.print(wanted + " " + celsius));
        }, 1000);`,
    });
    const path = join(folder, "app.js");
    const first = await runProgram(path, { seconds: 3, inputs: ["0.5:A0,A1=3", "0:B8=18.25C"] });
    const second = await runProgram(path, { seconds: 3, flash: first.flash });
    assert.deepEqual([first.errors, second.errors], [[], []]);
    const standIn = await nematicJson("sim", path, "--input", "0.5:A0,A1=3", "--input", "0:B8=18.25C");
    const [wanted] = standIn.rows[0].split(" ");
    assert.notEqual(wanted, "20");
    first.screen.assertRows([`${wanted} 18.25`]);
    second.screen.assertRows([`${wanted} 21.5`]);
  });
});
