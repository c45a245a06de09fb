import assert from "node:assert/strict";
import { GPIO } from "../rig/gpio.js";
import {
  assertClean,
  assertShows,
  character,
  either,
  FOUR_BITS,
  graphic,
  IS_LUA,
  itOnEspruino,
  valueOf,
} from "../support/board.js";

// The labels are in the order of the alphabet, which is that of a Lua table's keys.
const ITEMS = `
  "Aus": () => print("aus"),
  "Höhe": { value: 20, min: 19, max: 21, step: 0.5, format: (value) => value + "°", onchange: (value) => print(value * 2) },
  "Licht": { value: false },
  "Mehr": { "Art": { value: "eco", choices: ["eco", "warm", "kalt"] }, "Tag": { value: 1, min: 1, max: 3, wrap: true } }`;
const BUTTONS = "{ up: B4, down: B5, select: B6, back: B7 }";
const KNOB = "{ encoder: [B4, B5], select: B6 }";

const pin = (name) => either(name, GPIO[name]);
const open = (heading = "", controls = "undefined", items = ITEMS, display = "lcd") =>
  `var items = { "": { ${heading} }, ${items} }, ui = require("nematic/menu").menu(${display}, items, ${controls})`;

function withMenu(...parts) {
  const sim = character();
  sim.evaluate(open(...parts));
  return sim;
}

const printed = (sim) => sim.output.map((line) => line.replace(/\.0$/, ""));
const rowsOf = (sim) => sim.screen.rows.map((row) => row.replace(".0°", "°").replace(/ +/g, " ").trimEnd());

function assertRows(sim, code, rows) {
  sim.evaluate(code);
  assert.deepEqual(rowsOf(sim), rows);
  assertClean(sim);
}

describe("a menu on a character display", () => {
  it("scrolls, with its title, and comes round", () => {
    const sim = withMenu(`title: "Menü"`);
    sim.screen.assertRows(["Menü", ">Aus"]);
    assertShows(sim, "ui.move(1)", [" Aus", ">Höhe        20°"]);
    assertShows(sim, "ui.move(2)", [" Licht       Off", ">Mehr          >"]);
    assertShows(sim, "ui.move(-1)", [">Licht       Off", " Mehr          >"]);
    assertShows(sim, "ui.move(2)", ["Menü", ">Aus"]);
  });

  it("keeps its title on four rows, and has none on one", () => {
    const tall = character(`${FOUR_BITS}, cols: 16, rows: 4`);
    assertRows(tall, `${open(`title: "Menü"`)}; ui.move(-1)`, ["Menü", " Höhe 20°", " Licht Off", ">Mehr >"]);
    assertRows(character(`${FOUR_BITS}, rows: 1`), open(`title: "Menü", selected: 2`), [">Licht Off"]);
  });

  it("edits a number within its limits, and undoes the edit on back", () => {
    const sim = withMenu("selected: 1");
    assertShows(sim, "ui.select(); ui.move(1)", [" Aus", ">Höhe    [20.5°]"]);
    assertRows(sim, "ui.move(5); ui.move(1); ui.select()", [" Aus", ">Höhe 21°"]);
    assertRows(sim, "ui.select(); ui.move(-9); ui.back()", [" Aus", ">Höhe 21°"]);
    assert.deepEqual(printed(sim), ["41", "42", "38", "42"]);
  });

  it("adds tenths exactly", () => {
    const sim = withMenu("", "undefined", `"A": { value: 0, step: 0.1 }`);
    assertRows(sim, "ui.select(); for (var i = 0; i < 7; i++) ui.move(-1)", [">A [-0.7]", ""]);
  });

  it("runs an action, turns a boolean over, and goes into a nested menu and out", () => {
    const sim = withMenu();
    assertRows(sim, "ui.select(); ui.move(2); ui.select()", [" Höhe 20°", ">Licht On"]);
    assertRows(sim, "ui.move(1); ui.select(); ui.select(); ui.move(-1)", [">Art [kalt]", " Tag 1"]);
    assertRows(sim, "ui.select(); ui.move(1); ui.select(); ui.move(-1)", [" Art kalt", ">Tag [3]"]);
    assertRows(sim, "ui.select(); ui.back(); ui.back()", [" Licht On", ">Mehr >"]);
    assert.deepEqual(valueOf(sim, "[items.Licht.value, items.Mehr.Art.value]"), [true, "kalt"]);
    assert.deepEqual(sim.output, ["aus"]);
  });

  it("leaves an action's own screen until the next input", () => {
    const sim = withMenu("", "undefined", `"Info": () => lcd.show("v1.2"), "Text": { value: "fest" }`);
    assertRows(sim, "ui.select()", ["v1.2", ""]);
    assertRows(sim, "ui.move(1); ui.select()", [" Info", ">Text fest"]);
  });

  it("takes Espruino's way to nest: another menu from an action, with back", () => {
    const inner = `{ "": { back: () => print("back") }, "Eins": () => print(1) }`;
    const sim = withMenu("", KNOB, `"Sub": () => require("nematic/menu").menu(lcd, ${inner}, ${KNOB})`);
    sim.press(pin("B6"));
    sim.screen.assertRows([">< Back", " Eins"]);
    sim.press(pin("B6"));
    assertShows(sim, "ui.move(1)", [">< Back", " Eins"]);
    assert.deepEqual(sim.output, ["back"]);
  });

  it("follows a stated order", () => {
    assertRows(withMenu(`order: ["Mehr", "Licht"]`), "", [">Mehr >", " Licht Off"]);
  });

  it("runs a long label as a marquee while it is selected", () => {
    const sim = withMenu("", "undefined", `"Anzeigehelligkeit": { value: 5 }, "B": { value: 1 }`);
    const seen = new Set();
    for (let tick = 0; tick < 40; tick++) seen.add((sim.advance(0.15), sim.screen.rows[0]));
    const labels = ["Anzeigehellig", "nzeigehelligk", "zeigehelligke", "eigehelligkei", "igehelligkeit"];
    assert.deepEqual(
      [...seen],
      labels.map((label) => `>${label} 5`),
    );
    assertRows(sim, "ui.move(1)", [" Anzeigehellig 5", ">B 1"]);
    assert.ok(sim.isIdle);
  });

  it("starts at home, and goes back there after a quiet spell, with the edit kept", () => {
    const sim = withMenu(`home: () => lcd.show("daheim"), timeoutMs: 3000, selected: 1`);
    assertRows(sim, "ui.redraw()", ["daheim", ""]);
    sim.evaluate("ui.move(1); ui.select(); ui.move(1)");
    sim.advance(2.5);
    sim.evaluate("ui.redraw()");
    assert.equal(rowsOf(sim)[1], ">Höhe [20.5°]");
    sim.advance(0.7);
    assert.deepEqual([rowsOf(sim)[0], sim.isIdle], ["daheim", true]);
    assertRows(sim, "ui.select()", [" Aus", ">Höhe 20.5°"]);
  });

  for (const way of ["ui.close()", "ui.back()", "lcd.close()", ""]) {
    it(`lets go of its pins and timers at ${way || "its timeout"}`, () => {
      const sim = withMenu(`timeoutMs: 600, onclose: () => print("zu")`, BUTTONS);
      sim.evaluate(way);
      sim.advance(way ? 0 : 1);
      sim.press(pin("B5"));
      assertRows(sim, "ui.select(); ui.move(1); ui.redraw(); ui.close()", [">Aus", " Höhe 20°"]);
      assert.deepEqual([sim.output, sim.isIdle], [["zu"], true]);
    });
  }
});

describe("a menu whose values the program changes", () => {
  for (const failed of [either("null", "nil"), "0 / 0", "1 / 0"]) {
    it(`steps on from ${failed}, which it does not save`, () => {
      const sim = withMenu(`file: "settings"`, "undefined", `"A": { value: 7, min: 5, max: 9 }, "B": { value: false }`);
      const fail = () => sim[either("evaluate", "evaluateLua")](`items.A.value = ${failed}`);
      fail();
      sim.evaluate("ui.move(1); ui.select(); ui.move(1)");
      assert.equal(sim.files.get("settings"), either('{"B":true}', `{["B"]=true,}`));
      assertRows(sim, "ui.select(); ui.move(1)", [">A [5]", " B On"]);
      fail();
      assertRows(sim, "ui.move(-1); ui.move(1); ui.select()", [">A 6", " B On"]);
    });
  }

  // A table that is written by hand cannot say this; test/build/lua-program.test.js has one that is built.
  itOnEspruino("shows a reading that has not come yet", () => {
    const sim = withMenu("", "undefined", `"A": { value: null }`);
    assertRows(sim, "ui.select()", [">A --", ""]);
    assertRows(sim, `items.A.value = "da"; ui.redraw()`, [">A da", ""]);
  });

  it("adds whole steps to tenths exactly", () => {
    const sim = withMenu("", "undefined", `"A": { value: 0.1 }`);
    assertRows(sim, "ui.select(); ui.move(4); ui.move(-4)", [">A [0.1]", ""]);
  });

  it("runs a value that leaves no room through the row with its label", () => {
    const sim = withMenu("", "undefined", `"IP": { value: "192.168.100.200" }`);
    const seen = new Set();
    for (let tick = 0; tick < 30; tick++) seen.add((sim.advance(0.15), sim.screen.rows[0]));
    assert.deepEqual([...seen], [">IP 192.168.100.", ">P 192.168.100.2", "> 192.168.100.20", ">192.168.100.200"]);
  });

  it("gives the whole of a short row to the value that is edited", () => {
    const sim = character(`${FOUR_BITS}, cols: 8, rows: 1`);
    assertRows(sim, open("", "undefined", `"Темп": { value: 20.5, format: (value) => value + "°C" }`), [">Темп 20"]);
    assertRows(sim, "ui.select()", ["[20.5°C]"]);
  });
});

describe("a menu's callbacks", () => {
  const THROWS = `onchange: () => lcd.showAt(99, 0, "")`;

  it("may throw: the value is still shown and saved", () => {
    const sim = withMenu(
      `file: "settings"`,
      "undefined",
      `"A": { value: false, ${THROWS} }, "B": { value: 1, ${THROWS} }`,
    );
    for (const [code, rows] of [
      ["ui.select()", [">A On", " B 1"]],
      ["ui.move(1); ui.select(); ui.move(1)", [" A On", ">B [2]"]],
      ["ui.back()", [" A On", ">B 1"]],
    ]) {
      assert.throws(() => sim.evaluate(code), /col: expected/);
      assert.deepEqual(rowsOf(sim), rows);
      assert.match(sim.files.get("settings"), /true/);
    }
  });

  it("still goes home after format has thrown", () => {
    const items = `"A": { value: 1, format: (value) => lcd.showAt((value - 1) * 99, 1, "") }`;
    const sim = withMenu(`home: () => lcd.show("daheim"), timeoutMs: 600`, "undefined", items);
    assert.throws(() => sim.evaluate("ui.select(); ui.select(); ui.move(1)"), /col: expected/);
    sim.advance(1);
    sim.screen.assertRows(["daheim"]);
  });

  it("may close the menu while a button is held", () => {
    const sim = withMenu("", BUTTONS, `"N": { value: 0, onchange: () => ui.close() }`);
    sim.press(pin("B6"));
    sim.press(pin("B4"), { seconds: 2 });
    assert.deepEqual([sim.evaluate("items.N.value"), sim.isIdle], [1, true]);
  });

  it("do not hear of a close when another menu takes the display", () => {
    const other = (label) => `require("nematic/menu").menu(lcd, { "${label}": () => print("${label}") }, ${KNOB})`;
    const sim = withMenu(`onclose: () => ${other("Haupt")}`, KNOB, `"Sub": () => ${other("Eins")}`);
    sim.press(pin("B6"));
    sim.press(pin("B6"));
    assert.deepEqual([rowsOf(sim)[0], sim.output], [">Eins", ["Eins"]]);
  });

  it("give way to the list at back, when an action has drawn a screen", () => {
    assertRows(withMenu("", "undefined", `"Info": () => lcd.show("v1.2")`), "ui.select(); ui.back()", [">Info", ""]);
  });

  it("leave no timer running after an action with a long label", () => {
    const sim = withMenu("", "undefined", `"Werkseinstellungen laden": () => lcd.show("ok")`);
    sim.evaluate("ui.select()");
    sim.advance(1);
    assert.ok(sim.isIdle);
  });

  it("draw home on a blank screen, and its marquee stops for the list", () => {
    const home = `home: () => require("nematic/widgets").marquee(lcd, 0, "Dvořák: Symphony", { width: 6 })`;
    const sim = withMenu(home);
    sim.evaluate("ui.select()");
    sim.advance(1);
    assertRows(sim, "", [">Aus", " Höhe 20°"]);
    assertShows(sim, "ui.back()", ["Dvořák", ""]);
  });
});

describe("a menu's controls", () => {
  const COUNTER = `"N": { value: 0 }`;

  it("take a bouncing press once, and raise a value with up", () => {
    const sim = withMenu("", BUTTONS);
    for (const name of ["B5", "B6", "B4"]) sim.press(pin(name), { bounce: true });
    assert.equal(rowsOf(sim)[1], ">Höhe [20.5°]");
    sim.press(pin("B7"), { bounce: true });
    assert.equal(rowsOf(sim)[1], ">Höhe 20°");
  });

  it("repeat ten times a second, once up or down has been held for half a second", () => {
    const sim = withMenu("", BUTTONS, COUNTER);
    sim.press(pin("B6"), { seconds: 2 });
    sim.press(pin("B4"), { seconds: 1.45 });
    sim.advance(1);
    assert.deepEqual([rowsOf(sim)[0], sim.isIdle], [">N [11]", true]);
  });

  for (const [more, count] of [
    ["", 4],
    ["activeHigh: true,", 4],
    ["edgesPerClick: 2,", 8],
  ]) {
    it(`count an encoder's clicks ${more}`, () => {
      const sim = withMenu("", `{ ${more} encoder: [B4, B5], select: B6 }`, COUNTER);
      sim.press(pin("B6"));
      sim.turn(pin("B4"), pin("B5"), 7, { seconds: 0.2 });
      sim.turn(pin("B4"), pin("B5"), -3, { seconds: 0.2 });
      assert.equal(rowsOf(sim)[0], `>N [${count}]`);
    });
  }

  it("take no click from an encoder's bounce", () => {
    const sim = withMenu("", KNOB, COUNTER);
    sim.press(pin("B6"));
    for (const name of ["B4", "B5", "B4"]) sim.press(pin(name), { bounce: true });
    assert.equal(rowsOf(sim)[0], ">N [0]");
  });

  it("name the entry of Espruino's back too", () => {
    assertRows(withMenu("back: () => 0", `{ back: B7, backLabel: "Zurück" }`), "", [">Zurück", " Aus"]);
  });

  it("add an entry to go back by where there is no button for it", () => {
    const sim = withMenu("selected: 3", `{ encoder: [B4, B5], select: B6, backLabel: "Zurück" }`);
    assertRows(sim, "ui.select(); ui.move(-1)", [" Tag 1", ">Zurück"]);
    assertRows(sim, "ui.select()", [" Licht Off", ">Mehr >"]);
  });
});

describe("a menu's file", () => {
  const FILE = `file: "settings"`;
  const reboot = (sim, items) => {
    sim.faults.resetProcessor();
    sim.evaluate(`var lcd = require("nematic/char").connect({ ${FOUR_BITS} }); ${open(FILE, "undefined", items)}`);
  };

  function countWrites(sim) {
    const writes = [];
    const set = sim.files.set.bind(sim.files);
    sim.files.set = (name, text) => (text.startsWith("{") && writes.push(name), set(name, text));
    return writes;
  }

  it("is written once for each finished edit, and not for one that is undone or changes nothing", () => {
    const sim = withMenu(FILE);
    const writes = countWrites(sim);
    const counts = [
      "ui.move(1); ui.select(); ui.move(1); ui.move(1)",
      "ui.select()",
      "ui.select(); ui.move(-1); ui.back()",
      "ui.select(); ui.move(-1); ui.move(1); ui.select()",
      "ui.move(1); ui.select()",
      "ui.close()",
    ].map((code) => (sim.evaluate(code), writes.length));
    assert.deepEqual(counts, [0, 1, 1, 1, 2, 2]);
  });

  it("brings the values back after a reset, and tells onchange", () => {
    const sim = withMenu(FILE);
    sim.evaluate("ui.move(1); ui.select(); ui.move(1); ui.select(); ui.move(1); ui.select()");
    sim.evaluate("ui.move(1); ui.select(); ui.select(); ui.move(1); ui.close()");
    reboot(sim);
    assert.deepEqual(valueOf(sim, "[items.Licht.value, items.Mehr.Art.value]"), [true, "warm"]);
    assert.deepEqual([rowsOf(sim)[1], printed(sim)], [" Höhe 20.5°", ["41", "41"]]);
  });

  it("passes over a value that no longer fits, and keeps one whose entry has gone", () => {
    const sim = withMenu(FILE, "undefined", `"A": { value: 1 }, "B": { value: 1 }`);
    sim.evaluate("ui.select(); ui.move(8); ui.select(); ui.move(1); ui.select(); ui.move(6); ui.select()");
    reboot(sim, `"A": { value: 2, max: 5 }`);
    assertRows(sim, "ui.select(); ui.move(1); ui.select()", [">A 3", ""]);
    reboot(sim, `"A": { value: true }, "B": { value: 1 }`);
    assertRows(sim, "", [">A On", " B 7"]);
  });

  it("opens as the first version wrote it", () => {
    const settings = either(String.raw`{"H\u00C3\u00B6he":19.5,"Mehr/Tag":3}`, `{["Höhe"]=19.5,["Mehr/Tag"]=3,}`);
    const sim = character(FOUR_BITS, { storage: { settings } });
    assertRows(sim, open(FILE), [">Aus", " Höhe 19.5°"]);
    assert.equal(sim.evaluate("items.Mehr.Tag.value"), 3);
  });

  it("is written anew if it held a list", () => {
    const sim = character(FOUR_BITS, { storage: { settings: either("[1,2]", "{1,2}") } });
    sim.evaluate(`${open(FILE)}; ui.move(2); ui.select()`);
    reboot(sim);
    assert.equal(sim.evaluate("items.Licht.value"), true);
  });

  it("leaves out a choice that is an object, and keeps the rest", () => {
    const items = `"A": { value: 0, choices: [0, { hz: 5 }], format: () => "x" }, "B": { value: false }`;
    const sim = withMenu(FILE, "undefined", items);
    sim.evaluate("ui.select(); ui.move(1); ui.select(); ui.move(1); ui.select()");
    reboot(sim, items);
    assert.deepEqual([rowsOf(sim), sim.output], [[">A x", " B On"], []]);
  });

  for (const settings of [`{"Licht":tr`, "42"]) {
    it(`is told of, and does not stop the device, when it holds ${settings}`, () => {
      const sim = character(FOUR_BITS, { storage: { settings } });
      assertRows(sim, open(FILE), [">Aus", " Höhe 20°"]);
      assert.match(sim.output.join(), /settings is damaged/);
    });
  }
});

describe("a menu on the graphic display", () => {
  const MANY = [..."ABCDEFGHIJ"].map((name, value) => `"${name}é": { value: ${value} }`).join(", ");

  function onGraphic(code, items = MANY) {
    const sim = graphic();
    sim.evaluate(`${open(`title: "Меню"`, "undefined", items, "g")}; ${code}`);
    assertClean(sim);
    return sim;
  }

  it("marks the selected entry with a bar, and only its value while that is edited", () => {
    const barOf = (code) =>
      onGraphic(code).screen.rows.flatMap((row, y) =>
        y > 9 && /#{10}/.test(row) ? [[y, row.indexOf("#".repeat(10))]] : [],
      )[0];
    assert.deepEqual(["", "ui.move(2)", "ui.move(2); ui.select()", "ui.move(-1)"].map(barOf), [
      [12, 0],
      [32, 0],
      [32, 115],
      [52, 0],
    ]);
  });

  it("draws in steps what it draws whole", () => {
    const sim = onGraphic("", `${MANY}, "Längste Beschriftung von allen": { value: true }`);
    const steps = [
      "move(1)",
      "select()",
      "move(100)",
      "move(-100)",
      "select()",
      "move(5)",
      "move(-1)",
      "move(5)",
      "move(-1)",
      "move(2)",
    ];
    for (const step of IS_LUA ? steps.slice(4) : steps) {
      sim.evaluate(`ui.${step}`);
      const { rows } = sim.screen;
      sim.evaluate("ui.redraw()");
      assert.deepEqual(rows, sim.screen.rows, step);
    }
  });

  it("draws home on a blank screen, and its marquee stops for the list", () => {
    const home = `home: () => require("nematic/widgets").marquee(require("nematic/layout").textGrid(g), 0, "Привет", { width: 3 })`;
    const sim = graphic();
    sim.evaluate(open(home, "undefined", MANY, "g"));
    const atHome = sim.screen.rows;
    sim.evaluate("ui.redraw(); ui.select()");
    assert.ok(sim.isIdle);
    sim.evaluate("ui.back()");
    assert.deepEqual(sim.screen.rows, atHome);
  });

  it("runs a value that leaves no room through the row with its label", () => {
    const address = "http://192.168.100.200/setup";
    const [apart, joined] = [`"URL": { value: "${address}" }`, `"URL ${address}": () => 0`].map((items) => {
      const sim = onGraphic("", items);
      const first = sim.screen.rows;
      sim.advance(1.1);
      return [first, sim.screen.rows];
    });
    assert.deepEqual(apart, joined);
    assert.notDeepEqual(...apart);
  });

  it("moves a long label, and leaves its value where it is", () => {
    const sim = onGraphic("", `"Längste Beschriftung von allen": { value: 12 }`);
    const before = sim.screen.rows;
    sim.advance(1.1);
    const cut = (rows, from, to) => rows.slice(12, 22).map((row) => row.slice(from, to));
    assert.deepEqual(cut(sim.screen.rows, 2, 90), cut(before, 8, 96));
    assert.deepEqual(cut(sim.screen.rows, 112), cut(before, 112));
  });
});

describe("a wrong menu", () => {
  itOnEspruino("is refused if a pin cannot be watched", () => {
    assert.throws(() => withMenu("", "{ up: A4, down: B4 }"), /cannot be watched; an STM32 watches one pin of each/);
  });

  it("warns of an unknown option", () => {
    assert.deepEqual(withMenu("timeout: 5000", "undefined", `"A": { value: 1, onChange: () => 0 }`).output, [
      "nematic: unknown option timeout; did you mean timeoutMs?",
      "nematic: unknown option onChange; did you mean onchange?",
    ]);
  });

  for (const [parts, message] of [
    [["", "undefined", ""], /items: expected at least one entry/],
    [["", "undefined", `"A": 5`], /A: expected an object of labels, got 5/],
    [["", "undefined", `"A": { value: 1, min: 3, max: 2 }`], /A: expected numbers with min up to max/],
    [["", "undefined", `"A": { value: 1, step: 0 }`], /A: expected a step above 0, got 0/],
    [["", "undefined", `"A": { value: "x", choices: ["y"] }`], /A: expected a value among its choices, got "x"/],
    [["", "undefined", `"A": { "": "Titel" }`], /expected an object of options/],
    [["timeoutMs: 5"], /timeoutMs: expected 300 to/],
    [["", "{ encoder: [B4] }"], /encoder: expected two pins/],
    [["", "{ up: B4, down: B4 }"], /down: expected a pin with no other job/],
    [["", "undefined", ITEMS, "{}"], /display: expected what connect returns/],
  ]) {
    it(`is refused: ${message.source}`, () => assert.throws(() => withMenu(...parts), message));
  }
});
