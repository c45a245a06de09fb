// What the benchmark times. On the board, `setUp` runs first, and then `code`, whose value is the time in milliseconds.
import { FOUR_BITS, FOUR_PINS, GRAPHIC, GRAPHIC_PINS, RW } from "../test/support/board.js";

/** `work(n)` alternates between two screens. `prepare(n)` is not timed, and nor is the call itself. */
export const HARNESS = `
function time(rounds, work, prepare) {
  var total = 0, idle = function (n) {};
  for (var n = 0; n <= rounds; n++) {
    if (prepare) prepare(n % 2);
    var turn = n % 2, start = getTime(); idle(turn); var middle = getTime(); work(turn); var end = getTime();
    if (n > 0) total += end - middle - (middle - start);
  }
  return 1000 * total / rounds;
}`;

const SCREENS = [
  ["0123456789abcdef", "ABCDEFGHIJKLMNOP"],
  ["ghijklmnopqrstuv", "QRSTUVWXYZ-+*/=!"],
];
const ONE_CELL = [
  ["Speed   108 km/h", "Gear 4"],
  ["Speed   109 km/h", "Gear 4"],
];
const DEGREES = [
  ["Inside    21.5°C", "Outside   -3.0°C"],
  ["Inside    21.6°C", "Outside   -3.0°C"],
];
const GERMAN = [
  ["Tür Ä:    21.5°C", "Öl voll"],
  ["Tür Ä:    21.6°C", "Öl voll"],
];
const CHARACTER = { pins: FOUR_PINS, oscillatorKHz: 190 };
const KS0108 = { pins: GRAPHIC_PINS, oscillatorKHz: 250 };

const redraw = (name) => ({
  name,
  rows: SCREENS[0],
  code: `var s = ${JSON.stringify(SCREENS)};
    time(10, function (n) { lcd.setCursor(0, 0); lcd.print(s[n][0]); lcd.setCursor(0, 1); lcd.print(s[n][1]); });`,
});
const show = (name, screens) => ({
  name,
  rows: screens[0],
  code: `var s = ${JSON.stringify(screens)}; time(10, function (n) { lcd.show(s[n]); });`,
});

/** The picture that a graphic case leaves is whatever `g` holds. */
const flip = (name, prepare, rounds = 4) => ({
  name,
  code: `time(${rounds}, function (n) { g.flip(); }, ${prepare});`,
});
const WHOLE_FRAME = `function (n) { new Uint8Array(g.buffer).fill(n ? 0xaa : 0x55); }`;
const ONE_CHARACTER = `function (n) { g.drawString(n ? "8" : "4", 30, 24, true); }`;
const DASHBOARD = `function (n) { g.clear().drawRect(0, 0, 127, 63).drawString("Speed 10" + (8 + n) + " km/h", 8, 8).drawCircle(64, 40, 15); }`;

function character(label, options, display = CHARACTER) {
  const setUp = `var lcd = require("nematic/char").connect({ ${options} });`;
  const cases = [
    redraw(`print${label}`),
    show(`show-all${label}`, SCREENS),
    show(`show-one${label}`, ONE_CELL),
    show(`show-none${label}`, [ONE_CELL[0], ONE_CELL[0]]),
    show(`show-rom${label}`, DEGREES),
    show(`show-drawn${label}`, GERMAN),
  ];
  return cases.map((item) => ({ ...item, setUp, display }));
}

function graphic(label, options, display = KS0108) {
  const setUp = `var g = require("nematic/graphic").connect({ ${options} });`;
  const cases = [
    flip(`flip-all${label}`, WHOLE_FRAME),
    flip(`flip-one${label}`, ONE_CHARACTER),
    flip(`flip-redrawn${label}`, DASHBOARD),
  ];
  return cases.map((item) => ({ ...item, setUp, display }));
}

/** The usual first driver: a call for each edge. Its own slowness is its only pause. */
const EACH_EDGE = `
  var pins = [C7, C6, C5, C4];
  function nibble(bits) { digitalWrite(pins, bits); digitalWrite(B1, 1); digitalWrite(B1, 0); }
  function send(rs, byte) { digitalWrite(B0, rs); nibble(byte >> 4); nibble(byte); }
  require("nematic/char").connect({ ${FOUR_BITS} });
  var lcd = {
    setCursor: function (x, y) { send(0, 128 + 64 * y + x); },
    print: function (text) { for (var i = 0; i < text.length; i++) send(1, text.charCodeAt(i)); },
  };`;

/** Three calls for each of a frame's 1,056 bytes. The library only starts the display. */
const PLAIN_LOOP = `
  var g = require("nematic/graphic").connect({ ${GRAPHIC} });
  g.flip = function () {
    var data = [C7, C6, C5, C4, C3, C2, C1, C0], frame = new Uint8Array(g.buffer);
    for (var part = 0; part < 16; part++) {
      digitalWrite([B5, B4, B0], part & 1 ? 4 : 2);
      digitalWrite(data, 0xb8 | part >> 1); digitalWrite(B1, 1); digitalWrite(B1, 0);
      digitalWrite(data, 0x40); digitalWrite(B1, 1); digitalWrite(B1, 0);
      digitalWrite(B0, 1);
      for (var i = part * 64, end = i + 64; i < end; i++) { digitalWrite(data, frame[i]); digitalWrite(B1, 1); digitalWrite(B1, 0); }
    }
  };`;

/** The stock module starts too fast for a slow display, so the library starts it first. */
const STOCK = `
  require("nematic/char").connect({ ${FOUR_BITS} });
  var lcd = require("HD44780").connect(B0, B1, C4, C5, C6, C7);`;

export const CASES = [
  { ...redraw("stock"), setUp: STOCK, display: CHARACTER, needsStock: true },
  { ...redraw("each-edge"), setUp: EACH_EDGE, display: CHARACTER },
  ...character("", FOUR_BITS),
  ...character(" rw", `${FOUR_BITS}, ${RW}`, { ...CHARACTER, pins: { ...FOUR_PINS, rw: "B10" } }).slice(0, 2),
  ...character(" portable", `${FOUR_BITS}, portable: true`),
  { ...flip("plain-loop", WHOLE_FRAME, 2), setUp: PLAIN_LOOP, display: KS0108 },
  ...graphic("", GRAPHIC),
  ...graphic(" rw", `${GRAPHIC}, ${RW}`, { ...KS0108, pins: { ...GRAPHIC_PINS, rw: "B10" } }).slice(0, 1),
  ...graphic(" portable", `${GRAPHIC}, portable: true`),
];
