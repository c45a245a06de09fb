import assert from "node:assert/strict";
import { createBoard } from "../../sim/node";
import { character, valueOf } from "../support/board.js";

function boardWith(code, options) {
  const sim = createBoard(options);
  sim.evaluate(code);
  return sim;
}

/** A board that notes each event of a pin in `seen`. */
function watching(pin, mode, options, noted = "event.state") {
  return boardWith(
    `var seen = []; pinMode(${pin}, "${mode}"); setWatch((event) => seen.push(${noted}), ${pin}, ${options})`,
  );
}

describe("a pin's level", () => {
  it("reaches analogRead as a fraction, in the ADC's steps, and digitalRead as the nearer level", () => {
    const sim = createBoard();
    const readAt = (level) => (sim.drive(34, level), [...sim.evaluate("[analogRead(D34), digitalRead(D34)]")]);
    assert.deepEqual([0, 0.25, 0.75, 1, undefined].map(readAt), [
      [0, 0],
      [0.25, 0],
      [0.75, 1],
      [4095 / 4096, 1],
      [0, 0],
    ]);
  });

  it("is no reading on a pin without an ADC", () => {
    const sim = createBoard();
    assert.deepEqual([sim.evaluate("analogRead(D23)"), sim.evaluate("analogRead(B5)")], [NaN, 0]);
    assert.match(sim.output[0], /B5 is not capable of Analog Input/);
  });

  it("is what the program drives, PWM and the DAC included", () => {
    const sim = boardWith("LED.set(); B1.reset(); analogWrite(D4, 0.3); analogWrite(D25, 0.75); digitalRead(B2)");
    const levels = ["LED", "B1", 4, 25, "B2"].map((pin) => sim.level(pin));
    assert.deepEqual(levels, [1, 0, 0.3, 0.75, undefined]);
    sim.evaluate("D4.set()");
    assert.equal(sim.level(4), 1);
  });
});

describe("a button", () => {
  it("takes a pin away from the level at which it rests", () => {
    const seenWith = (mode, before) => {
      const sim = watching("B4", mode, "true");
      sim.drive("B4", before);
      sim.evaluate("seen = []");
      sim.press("B4");
      return valueOf(sim, "seen");
    };
    assert.deepEqual(seenWith("input_pullup"), [false, true]);
    assert.deepEqual(seenWith("input_pulldown"), [true, false]);
    assert.deepEqual(seenWith("input"), [true, false]);
    assert.deepEqual(seenWith("input", 1), [false, true]);
  });

  it("bounces if asked, which a watch's debounce hides", () => {
    const countWith = (debounce) => {
      const sim = watching("B4", "input_pullup", `{ repeat: true, edge: "falling", debounce: ${debounce} }`);
      sim.press("B4", { bounce: true });
      return sim.evaluate("seen.length");
    };
    assert.deepEqual([0, 10].map(countWith), [5, 1]);
  });

  it("is missed if it is shorter than the debounce", () => {
    const sim = watching("B4", "input", "{ repeat: true, debounce: 50 }");
    sim.press("B4", { seconds: 0.04 });
    assert.deepEqual(valueOf(sim, "seen"), []);
  });

  it("keeps its own times while the program is busy", () => {
    const sim = watching("B4", "input", "true", "event.time - event.lastTime");
    sim.evaluate("setTimeout(() => { var end = getTime() + 2; while (getTime() < end); }, 10)");
    sim.press("B4", { seconds: 1.5 });
    assert.equal(sim.evaluate("seen[1].toFixed(3)"), "1.500");
  });

  it("is seen by a program that waits for it in a loop", () => {
    const sim = boardWith("var held; setWatch(() => { while (B4.read()); held = getTime() }, B4)");
    sim.press("B4", { seconds: 2 });
    assert.equal(sim.evaluate("held.toFixed(2)"), "2.00");
  });
});

describe("an encoder", () => {
  it("gives four edges for each click, in an order that tells the direction", () => {
    const sim = boardWith(`var seen = "", note = () => (seen += digitalRead([A0, A1]));
      [A0, A1].forEach((pin) => { pinMode(pin, "input_pullup"); setWatch(note, pin, true) })`);
    sim.turn("A0", "A1", 2);
    sim.turn("A0", "A1", -1);
    assert.equal(sim.evaluate("seen"), "1023" + "1023" + "2013");
  });

  it("can be read by a watch's data pin", () => {
    const sim = watching("A0", "input", `{ repeat: true, edge: "rising", data: A1 }`, "event.data");
    sim.turn("A0", "A1", 1);
    sim.turn("A0", "A1", -2);
    assert.deepEqual(valueOf(sim, "seen"), [false, true, true]);
  });
});

describe("a thermometer", () => {
  const READ = `function read(pin) {
    var bus = new OneWire(pin);
    if (!bus.reset()) return "absent";
    bus.skip(); bus.write(0x44);
    while (bus.read() != 255);
    bus.reset(); bus.skip(); bus.write(0xbe);
    return new Int16Array(bus.read(2).buffer)[0] / 16;
  }`;

  it("reads what is set for all, or for its own pin, and can be unplugged", () => {
    const sim = boardWith(READ);
    const readings = () => valueOf(sim, "[E.getTemperature(), read(B8), read(B9)]");
    assert.deepEqual(readings(), [21.5, 21.5, 21.5]);
    sim.setTemperature(30);
    sim.setTemperature(-10.25, "B9");
    assert.deepEqual(readings(), [30, 30, -10.25]);
    sim.setTemperature(undefined, "B8");
    assert.deepEqual(readings(), [30, "absent", -10.25]);
  });
});

describe("a serial port", () => {
  it("hands over UTF-8 a byte at a time, or together what came while the program was busy", () => {
    const sim = boardWith(`var seen = []; Serial1.setup(9600); Serial1.on("data", (data) => seen.push(data.length))`);
    sim.serial("Serial1").send("Яa");
    sim.evaluate("setTimeout(() => { var end = getTime() + 0.05; while (getTime() < end); }, 0)");
    sim.serial("Serial1").send("abcd");
    assert.deepEqual(valueOf(sim, "seen"), [1, 1, 1, 4]);
  });

  it("keeps bytes for read, loses those from before setup, and shows what the program sent", () => {
    const sim = createBoard();
    const port = sim.serial("Serial2");
    port.send("lost");
    sim.evaluate("Serial2.setup(115200)");
    port.send("да");
    sim.evaluate("Serial2.println(Serial2.available() + Serial2.read())");
    assert.equal(port.received, "4да\r\n");
  });
});

describe("a test's own I2C device", () => {
  function sensorOn(sim) {
    const writes = [];
    sim.addI2cDevice(0x48, { write: (bytes) => writes.push(bytes), read: () => [writes.at(-1)[0] + 1, 0x80] });
    return writes;
  }

  it("gets whole writes, and answers reads", () => {
    const sim = boardWith("I2C1.setup({ scl: B8, sda: B9 })");
    const writes = sensorOn(sim);
    sim.evaluate("I2C1.writeTo({ address: 0x48, stop: false }, 1, [2, 3])");
    assert.equal(sim.evaluate("I2C1.readFrom(0x48, 3).join()"), "2,128,255");
    assert.equal(sim.evaluate("I2C1.readReg(0x48, 7, 1).join()"), "8");
    assert.deepEqual(writes, [[1, 2, 3], [7]]);
  });

  it("does the same on NodeMCU", () => {
    const sim = boardWith("i2c.setup(i2c.SW, 21, 22, i2c.SLOW)", { target: "nodemcu" });
    const writes = sensorOn(sim);
    const read = sim.evaluate(`local bus = i2c.SW
      i2c.start(bus) i2c.address(bus, 0x48, i2c.TRANSMITTER) i2c.write(bus, 4, 5)
      i2c.start(bus) i2c.address(bus, 0x48, i2c.RECEIVER) local read = i2c.read(bus, 2) i2c.stop(bus)
      return { read:byte(1, 2) }`);
    assert.deepEqual([writes, read], [[[4, 5]], [5, 0x80]]);
  });
});

describe("inputs on NodeMCU", () => {
  it("reach gpio.trig, from a button and from an encoder", () => {
    const sim = boardWith(
      `seen = "" gpio.config{ gpio = { 4, 18, 19 }, dir = gpio.IN, pull = gpio.PULL_UP }
      gpio.trig(4, gpio.INTR_UP_DOWN, function(_, level) seen = seen .. level end)
      gpio.trig(18, gpio.INTR_DOWN, function() seen = seen .. (gpio.read(19) == 1 and "+" or "-") end)`,
      { target: "nodemcu" },
    );
    sim.press(4);
    sim.turn(18, 19, 2);
    sim.turn(18, 19, -1);
    assert.equal(sim.evaluate("seen"), "01++-");
  });

  it("reach the adc module, with a note that the default build lacks it", () => {
    const sim = boardWith("gpio.config{ gpio = 2, dir = gpio.OUT } gpio.write(2, 1)", { target: "nodemcu" });
    sim.drive(34, 0.25);
    assert.equal(sim.evaluate("adc.read(adc.ADC1, 6)"), 1024);
    assert.equal(sim.evaluate("adc.setwidth(adc.ADC1, 9) return adc.read(adc.ADC1, 6)"), 128);
    assert.equal(sim.level(2), 1);
    assert.match(sim.notes.join("|"), /^NodeMCU's default build has no adc[^|]*$/);
  });
});

describe("the controls of a program", () => {
  it("are those of the pins that it uses, but for the display's", () => {
    const sim = character();
    sim.evaluate(`var turned = () => {}; setWatch(turned, A0, true); setWatch(turned, A1, true);
      setWatch(() => {}, BTN); analogRead(A4); analogWrite(B6, 0.5); new OneWire(B8).reset(); Serial1.setup()`);
    assert.deepEqual(
      sim.controls.map(({ kind, pin, pins, port }) => `${kind} ${pin ?? pins ?? port}`),
      ["knob A0,A1", "slider A4", "lamp B6", "thermometer B8", "button C13", "serial Serial1"],
    );
  });
});

describe("a wrong input", () => {
  for (const [act, message] of [
    [(sim) => sim.drive("A0", 1.5), /a level is 0 or 1, or a fraction between them, not 1.5/],
    [(sim) => sim.drive("A0", "1"), /a level is/],
    [(sim) => sim.level("gnd"), /"gnd" is not one of the board's pins/],
    [(sim) => sim.press("Z9"), /"Z9" is no pin/],
    [(sim) => sim.press("A0", { seconds: 0 }), /a press takes more than 0 seconds, not 0/],
    [(sim) => sim.turn("A0", "A0", 1), /two different pins/],
    [(sim) => sim.turn("A0", "A1", 0.5), /whole number of clicks.*not 0.5/],
    [(sim) => sim.setTemperature(200), /-55 to 125 °C, not 200/],
    [(sim) => sim.setTemperature(), /only a sensor on a pin can be unplugged/],
    [(sim) => sim.serial("COM1"), /no serial port "COM1".*Serial1/],
    [(sim) => sim.addI2cDevice(0x90, { read: () => [] }), /0 to 127, not 144/],
    [(sim) => sim.addI2cDevice(0x48, {}), /needs a function write/],
  ]) {
    it(`is refused: ${String(act).replace(/^.*?=> ?/, "")}`, () => assert.throws(() => act(createBoard()), message));
  }
});
