// Right calls compile, and wrong ones do not.
/* eslint-disable @typescript-eslint/no-require-imports -- Espruino's modules come by require */
import { connect, type CharacterDisplay } from "nematic/char";
import { connect as connectGraphic } from "nematic/graphic";
import { connectI2C } from "nematic/HD44780";
import { backpack } from "nematic/i2c";
import { KSECB1602, KSEGB12864 } from "nematic/modules";
import { diagnose } from "nematic/selftest";
import { showPicture } from "nematic/pictures";
import { bar } from "nematic/widgets";
import icon from "./icon.xbm";
import photo from "./photo.png";

const wiring = { rs: D0, e: 5, data: [A0, B15, C13, D39] };
const lcd: CharacterDisplay = connect({ module: KSECB1602, ...wiring });
const g = connectGraphic({ rs: B0, e: B1, cs: [B4, B5], data: [C0, C1, C2, C3, C4, C5, C6, C7] });
const software = new I2C();
software.setup({ scl: D22, sda: D21, bitrate: 100000 });
software.writeTo(0x27, [1, 2], "text", new Uint8Array(2));
connect({ bus: backpack(software) });
connectI2C(I2C1).print("text");
pinMode(BTN1, "input_pullup");
digitalWrite([LED1, 4], digitalRead(BTN1) + HIGH);
analogWrite(A8, analogRead(A0), { freq: 1000 });
clearWatch(setWatch((event) => LED1.write(event.state), BTN1, { repeat: true, edge: "rising", debounce: 20 }));
clearInterval(setInterval(() => bar(lcd, 0, 1, 16, getTime() % 1), 100));
const timer: ReturnType<typeof setTimeout> = setTimeout((text: string) => print(text), 100, "late");
clearTimeout(timer);
console.log(diagnose(wiring).faults.length);

const Storage = require("Storage");
const sensor = require("DS18B20").connect(new OneWire(D4));
const settings: { target: number } = Storage.readJSON("settings", true) ?? { target: E.getTemperature() };
sensor.getTemp((celsius: number) => Storage.writeJSON("settings", { ...settings, celsius }));
setTime(0);
E.setTimeZone(1);
E.on("init", () => changeInterval(timer, Math.clip(process.memory().free, 1, 9)));
SPI1.setup({ sck: A5, mosi: A7, baud: 1e6 });
new SPI().send([1, 2], A4).at(0);
Serial2.on("data", (bytes) => lcd.print(bytes));
const offscreen: Graphics = Graphics.createArrayBuffer(8, 8, 1, { msb: true });
g.setFontVector(20)
  .drawImage(offscreen.asImage(), 0, 0, { rotate: 1 })
  .drawImage(Graphics.createImage("# #"), 0, 0)
  .flip();
g.drawString(g.wrapString("a b", g.getWidth()).join("\n"), 0, 0);

// @ts-expect-error no such method
Storage.readJson("settings");
// @ts-expect-error not a number
E.setTimeZone("CET");
// @ts-expect-error no pin
new OneWire();
// @ts-expect-error no size
g.setFontVector();
// @ts-expect-error a pin is not a string
connect({ rs: "B0" });
// @ts-expect-error a graphic module
connect({ module: KSEGB12864 });
// @ts-expect-error no row
lcd.setCursor(0);
// @ts-expect-error no end point
g.drawLine(0, 0);
// @ts-expect-error the wrong kind of display
bar(g, 0, 0, 16, 1);
// @ts-expect-error a pin is not a bus
backpack(B8);
// @ts-expect-error no such method
connectI2C(I2C1).show([]);
// @ts-expect-error no such field
void diagnose(wiring).fault;
// @ts-expect-error no such pin
digitalRead(D49);
// @ts-expect-error no value
digitalWrite(LED1);
// @ts-expect-error no such mode
pinMode(A0, "pullup");
// @ts-expect-error no such edge
setWatch(() => {}, BTN1, { edge: "up" });
// @ts-expect-error no such option
I2C1.setup({ clock: B8 });

// @ts-expect-error internal
backpack(I2C1).open(40);
// @ts-expect-error one of the library's private globals
export type Private = EspruinoPin;
// @ts-expect-error another
poke32(0, [0]);
// @ts-expect-error not an entry point
export type { Bus } from "nematic/dist/types/firmware/char/api.js";

// @ts-expect-error -- a picture has no depth
print(icon.depth);
g.drawImage(photo, 128 - photo.width, 0);
lcd.createChar(0, icon);
showPicture(lcd, 0, 0, icon);
