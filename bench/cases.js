// What the benchmark times. On the board, `setUp` runs first, and then `code`, whose value is the time in milliseconds.
import { FOUR_BITS, FOUR_PINS, GRAPHIC, GRAPHIC_PINS, RW } from "../test/support/board.js";
import { ASCII, CROWDED, FULL_WIDTH, GERMAN, GREEK, KATAKANA, RUSSIAN, SPEED } from "./texts.js";

/** `work(n)` alternates between two screens. `prepare(n)` is not timed, and nor are the call itself and the first two rounds. */
export const HARNESS = `
function time(rounds, work, prepare) {
  var total = 0, idle = function (n) {};
  for (var n = -1; n <= rounds; n++) {
    if (prepare) prepare(n & 1);
    var turn = n & 1, start = getTime(); idle(turn); var middle = getTime(); work(turn); var end = getTime();
    if (n > 0) total += end - middle - (middle - start);
  }
  return 1000 * total / rounds;
}`;

const CHARACTER = { pins: FOUR_PINS, oscillatorKHz: 190 };
const KS0108 = { pins: GRAPHIC_PINS, oscillatorKHz: 250 };

// The least ratios to the baseline, on the STM32 and on the ESP32.
const ANY_ROWS = { stm32: 4, esp32: 3 };
const ANY_CELL = { stm32: 8, esp32: 5 };

const quote = JSON.stringify;
const print = (name, screens, goal) => ({
  name,
  goal,
  rows: screens[0],
  code: `var s = ${quote(screens)};
    time(10, function (n) { lcd.setCursor(0, 0); lcd.print(s[n][0]); lcd.setCursor(0, 1); lcd.print(s[n][1]); });`,
});
const show = (name, screens, goal) => ({
  name,
  goal,
  rows: screens[0],
  code: `var s = ${quote(screens)}; time(10, function (n) { lcd.show(s[n]); });`,
});
const asLatin1 = (item) => ({
  ...item,
  code: item.code.replace(/[\xa0-\xff]/g, (letter) => `\\x${letter.charCodeAt(0).toString(16)}`),
});
/** The screen, and the same with another digit. */
const withDigitChanged = (rows) => [rows, rows.map((row) => row.replace("5", "6"))];

function language(name, screens, module) {
  const [row] = screens[0];
  return character("", module, [
    show(`show-all ${name}`, screens, ANY_ROWS),
    print(`print ${name}`, screens, ANY_ROWS),
    show(`show-one ${name}`, withDigitChanged(screens[0]), ANY_CELL),
    {
      name: `showAt-one ${name}`,
      goal: ANY_CELL,
      rows: screens[0],
      code: `var s = ${quote([row, row.replace("5", "6")])}; time(10, function (n) { lcd.showAt(0, 0, s[n]); });`,
    },
  ]);
}

const withScript = (names, { setUp, display, cases }, rows) => ({
  setUp: names.replace(/\w+/g, `require("nematic/$&");`) + setUp,
  display,
  cases: cases.map((item) => ({ ...item, rows: rows ?? item.rows })),
});

/** What each letter costs the first time, beyond what it costs the second. */
const newLetters = (name, letters) => ({
  name,
  goal: { stm32: 3, esp32: 3 },
  rows: [letters.at(-1)],
  code: `var s = ${quote([...letters])}, k = 0, next = function () { lcd.show([s[k++ % s.length]]); };
    time(s.length - 2, next) - time(s.length - 2, next);`,
});

function character(options, module, cases) {
  const given = [FOUR_BITS, options, module && `module: require("nematic/modules").${module}`].filter(Boolean);
  const pins = options.includes(RW) ? { ...FOUR_PINS, rw: "B10" } : FOUR_PINS;
  return {
    setUp: `var lcd = require("nematic/char").connect({ ${given.join(", ")} });`,
    display: { ...CHARACTER, pins, module },
    cases: cases.map((item) => ({ baselines: ["stock", "each-edge"], ...item })),
  };
}

const WIDGETS = [
  {
    name: "bar",
    goal: ANY_ROWS,
    code: `var bar = require("nematic/widgets").bar, k = 0, step = function () { bar(lcd, 0, 0, 16, (58 + k++) / 80); };
      lcd.clear(); time(4, step); time(10, step);`,
    rows: ["█".repeat(15)],
  },
  {
    name: "bigDigits",
    goal: { stm32: 2, esp32: 1.5 },
    code: `var big = require("nematic/widgets").bigDigits; time(10, function (n) { big(lcd, 0, 0, n ? "12:45" : "12:46"); });`,
    dots: { picture: "##### ##### #####\n##### ##### #####\n##### ..... .....", x: 72 },
  },
];

const MENU_LABELS = ["Уставка", "Гистерезис", "Подсветка", "Режим", "Яркость", "Контраст", "Звук", "Язык", "Сброс"];
const MENU = `var items = { "": { title: "Настройки" } };
  ${quote(MENU_LABELS)}.forEach(function (label) { items[label] = { value: 21, step: 0.5, format: function (v) { return v + "°"; } }; });
  var ui = require("nematic/menu").menu(global.lcd || g, items); for (var k = 0; k < 9; k++) ui.move(1);`;

/** A step within the screen, one that changes every row, the start or end of an edit, and a step of a value. */
const menuSteps = (kind, more) =>
  [
    ["move", `${MENU} ui.move(1); time(10, function (n) { ui.move(n ? 1 : -1); });`],
    ["scroll", `ui.move(-1); time(10, function (n) { ui.move(n ? -1 : 1); });`],
    ["select", `time(10, function () { ui.select(); });`],
    ["edit", `ui.select(); time(10, function (n) { ui.move(n ? 1 : -1); });`],
  ].map(([name, code]) => ({ name: `menu-${name} ${kind}`, code, ...more }));

const FIELD = {
  name: "field Russian",
  code: `time(10, function (n) { lcd.showAt(4, 0, n ? "ещё 5°" : "ещё 12°", { width: 9, align: "right" }); });`,
  rows: ["      ещё 12°"],
};

/** The picture that a graphic case leaves is whatever `g` holds. */
const flip = (name, prepare, goal, rounds = 4) => ({
  name,
  goal,
  baselines: ["plain-loop"],
  code: `time(${rounds}, function (n) { g.flip(); }, ${prepare});`,
});
const WHOLE_FRAME = `function (n) { new Uint8Array(g.buffer).fill(n ? 0xaa : 0x55); }`;
const ONE_CHARACTER = `function (n) { g.drawString(n ? "8" : "4", 30, 24, true); }`;
const DASHBOARD = `function (n) { g.clear().drawRect(0, 0, 127, 63).drawString("Speed 10" + (8 + n) + " km/h", 8, 8).drawCircle(64, 40, 15); }`;
const drawString = (text) => `[time(10, function () { g.drawString(${quote(text)}, 0, 0); }), g.flip()][0];`;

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

const baseline = (setUp, display, item) => ({ setUp, display, cases: [{ ...item, baselines: [] }] });

/** The cases of a group run one after another, on one display. */
export const GROUPS = [
  { ...baseline(STOCK, CHARACTER, print("stock", ASCII)), needsStock: true },
  baseline(EACH_EDGE, CHARACTER, print("each-edge", ASCII)),
  character("", undefined, [
    print("print", ASCII, ANY_ROWS),
    show("show-all", ASCII, { stm32: 5, esp32: 3.5 }),
    show("show-one", withDigitChanged(SPEED), { stm32: 10, esp32: 6 }),
    show("show-none", [SPEED, SPEED], { stm32: 20, esp32: 20 }),
    ...WIDGETS,
  ]),
  { ...character(RW, undefined, [show("show-all rw", ASCII)]), needsReads: true },
  language("Russian", RUSSIAN, "KSECB1602"),
  language("German", GERMAN),
  language("katakana", KATAKANA),
  withScript("greek", language("Greek", GREEK, "BC1602E")),
  withScript("kana symbols", language("full-width", FULL_WIDTH), KATAKANA[0]),
  character("", "KSECB1602", [newLetters("new in ROM", "ЖДЯюфщЛЦ"), newLetters("new drawn", "éñüßçøłž")]),
  character("", undefined, [
    asLatin1(show("show-one Latin-1", withDigitChanged(GERMAN[0]))),
    { ...show("show-one crowded", withDigitChanged(RUSSIAN[0])), rows: CROWDED },
  ]),
  character("", "KSECB1602", [FIELD, ...menuSteps("16x2", { goal: { stm32: 1 } })]),
  baseline(PLAIN_LOOP, KS0108, flip("plain-loop", WHOLE_FRAME, undefined, 2)),
  {
    setUp: `var g = require("nematic/graphic").connect({ ${GRAPHIC} });`,
    display: KS0108,
    cases: [
      flip("flip-all", WHOLE_FRAME, { stm32: 35, esp32: 5.5 }),
      flip("flip-one", ONE_CHARACTER, { stm32: 250, esp32: 45 }),
      flip("flip-redrawn", DASHBOARD),
      { name: "drawString", baselines: [], code: drawString("Water temp. 25 C") },
      {
        name: "drawString Russian",
        baselines: ["drawString"],
        goal: { stm32: 0.5, esp32: 0.5 },
        code: drawString("Температура воды"),
      },
      // The goal is 50 ms, which is this share of the plain loop's 532.
      ...menuSteps("128x64", { baselines: ["plain-loop"], goal: { stm32: 10.7 } }),
    ],
  },
];
