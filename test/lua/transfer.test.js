import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { openBoard } from "../../board/board";
import { InputError } from "../../common/input-error";
import { MockBoard } from "./mock-board.js";

const ignore = () => {};
const reporter = (tell = ignore) => ({ startProgress: () => ignore, tell });
const program = (word) => `-- Q ${"padding ".repeat(120)}\nprint("runs " .. "${word}")\n`;
const [OLD, NEW] = [program("old"), program("new")];
/** Only the program's own text has a Q. */
const DAMAGED_TEXT = { damageFirst: "Q".charCodeAt(0) };
const running = (mock) =>
  mock
    .boot()
    .match(/runs \w+|Uncaught.*|traceback/g)
    ?.join();
const store = (mock, code, settings, tell) =>
  mock.opened((board) => board.storeProgram(code, reporter(tell)), settings);
const install = (mock, library, settings, { tell, wanted = [] } = {}) =>
  mock.opened((board) => board.installModules(library, wanted, reporter(tell)), settings);
/** The files as the first release stored them. */
const FIRST_RELEASE = {
  "init.lua": `-- Runs the program that "nematic upload" stored.
if file.exists("nematic.skip") then
  file.remove("nematic.skip")
  if node.bootreason() ~= 1 then return end
end
local ok, why = pcall(dofile, file.exists("nematic.app") and "nematic.app" or "nematic.new")
if not ok then print("Uncaught " .. tostring(why)) end
`,
  "nematic.app": OLD,
};
const ticking = (body) => `tmr.create():alarm(10, tmr.ALARM_AUTO, function() ${body} end)`;

async function holding(code, files) {
  const mock = new MockBoard(files);
  await store(mock, code);
  return mock;
}

/** Cuts the power at every `step` of a setting until the work gets through, and gives the board after each cut. */
async function cutEverywhere(files, setting, step, work) {
  const mocks = [];
  for (let at = 1, isCut = true; isCut; at += step) {
    mocks.push(new MockBoard(files));
    isCut = await work(mocks.at(-1), { [setting]: at }).then(
      () => false,
      ({ message }) => (assert.match(message, /lost the connection/), true),
    );
  }
  assert.ok(mocks.length > 8, "too few cuts to show anything");
  return mocks;
}

describe("the mock console", () => {
  it("takes 255 characters in a line, and drops the head of a longer one", () => {
    const line = (length) => `${"print(6 * 7)".padEnd(length)}\n`;
    assert.match(new MockBoard().boot(line(255)), /^42$/m);
    assert.doesNotMatch(new MockBoard().boot(line(256)), /42/);
  });
});

describe("storing a program on NodeMCU", () => {
  it("carries every character, in lines of any length", async () => {
    const characters = String.fromCharCode(...Array(256).keys());
    const code = `return --[==[${characters.repeat(4)}${"\\".repeat(300)}Lua error: ]] 液晶 \n>> ]==]`;
    assert.ok((await holding(code)).files["nematic.app"].includes(code));
  });

  it("keeps the other files, and each init.lua that it did not write", async () => {
    const theirs = { "data/log.txt": "1 2 3", "init.old1.lua": "-- older" };
    const mock = new MockBoard({ ...theirs, "init.lua": OLD });
    const notes = [];
    for (const code of [OLD, NEW]) await store(mock, code, {}, (note) => notes.push(note));
    const { files } = mock;
    assert.deepEqual(notes, ["The board's init.lua is kept as init.old2.lua."]);
    assert.deepEqual(files, { ...theirs, "init.old2.lua": OLD, ...(await holding(NEW)).files });
    assert.equal(running(mock), "runs new");
  });

  it("leaves the old program or the new one when a first upload is cut off at any byte", async () => {
    const mocks = await cutEverywhere({ "init.lua": OLD }, "cutAtByte", 173, (mock, cut) => store(mock, NEW, cut));
    assert.deepEqual([...new Set(mocks.map(running))], ["runs old", "runs new"]);
  });

  it("leaves the old program or the new one when the power goes at any change, and takes the next upload", async () => {
    const { files } = await holding(OLD);
    const mocks = await cutEverywhere(files, "cutAtChange", 1, (mock, cut) => store(mock, NEW, cut));
    assert.deepEqual([...new Set(mocks.map(running))], ["runs old", "runs new"]);
    for (const mock of mocks) {
      await store(mock, OLD);
      assert.deepEqual(mock.files, files);
    }
  });

  it("takes over from the first release's files, wherever the power goes", async () => {
    const mocks = await cutEverywhere(FIRST_RELEASE, "cutAtChange", 1, (mock, cut) => store(mock, NEW, cut));
    assert.deepEqual([...new Set(mocks.map(running))], ["runs old", "runs new"]);
    assert.deepEqual(mocks.at(-1).files, (await holding(NEW)).files);
  });

  it("waits before the program starts, but not after deep sleep", async () => {
    const mock = await holding(NEW);
    assert.doesNotMatch(mock.boot("", {}, 400), /runs new/);
    assert.match(mock.boot("", { fromSleep: 1 }, 0), /runs new/);
  });

  it("keeps a program that a loss of power left under its other name, if the next upload fails too", async () => {
    const mock = new MockBoard({ "init.lua": (await holding(OLD)).files["init.lua"], "nematic.new": OLD });
    const mocks = await cutEverywhere(mock.files, "cutAtChange", 1, (mock, cut) => store(mock, NEW, cut));
    assert.deepEqual([...new Set(mocks.map(running))], ["runs old", "runs new"]);
  });

  it("does not run what an earlier connection left unfinished", async () => {
    for (const left of ['file.remove("log")', 'do file.remove("log") x = "a', 'file.remove("log") x = [[\n']) {
      const mock = new MockBoard({ log: "kept" });
      await mock.powered(async (port) => {
        writeFileSync(port, left);
        await (await openBoard("nodemcu", port)).terminal.link.close();
      });
      assert.deepEqual(mock.files, { log: "kept" });
    }
  });

  it("notices a damaged byte by its checksum, and keeps the old program", async () => {
    const mock = await holding(OLD);
    const { files } = mock;
    await assert.rejects(store(mock, NEW, DAMAGED_TEXT), /checksum differs, so what it received was dropped/);
    assert.deepEqual(mock.files, files);
  });

  it("never stores a damaged program, whichever byte is damaged", async () => {
    const { files } = await holding(OLD);
    async function outcomeOf(damageByte) {
      const mock = new MockBoard(files);
      await store(mock, NEW, { damageByte }).catch((error) => assert.ok(error instanceof InputError, error));
      return mock.files["nematic.app"] ?? mock.files["nematic.new"];
    }
    // Side by side, because some damage is noticed only by the lack of an answer.
    const outcomes = await Promise.all(Array.from({ length: 28 }, (_, index) => outcomeOf(300 + 211 * index)));
    assert.deepEqual(new Set(outcomes), new Set([files["nematic.app"], (await holding(NEW)).files["nematic.app"]]));
  });

  it("says when there is too little room, and changes nothing", async () => {
    const mock = new MockBoard({ "init.lua": OLD });
    await assert.rejects(store(mock, NEW, { capacity: 2560 }), /has 1280 bytes free for files, and this needs 2560/);
    assert.deepEqual(mock.files, { "init.lua": OLD });
  });

  it("gives up the old program where two do not fit, says so, and touches no other file", async () => {
    const mock = await holding(OLD, { log: "kept" });
    const notes = [];
    for (const code of [NEW, OLD, NEW]) await store(mock, code, { capacity: 3584 }, (note) => notes.push(note));
    assert.deepEqual(notes, Array(3).fill("There is no room for two programs, so the old one is given up first."));
    assert.deepEqual(mock.files, { log: "kept", ...(await holding(NEW)).files });
    await assert.rejects(store(mock, OLD.repeat(3), { capacity: 3584 }), /bytes free for files, and this needs/);
    assert.equal(running(mock), "runs new");
  });

  it("replaces a program whose errors keep restarting the board", async () => {
    const mock = await holding(ticking('error("again")'));
    await store(mock, NEW);
    assert.equal(running(mock), "runs new");
  });

  it("reports an error in the first run, in a timer, and in the syntax", async () => {
    const failureOf = async (code) =>
      (await new MockBoard().opened((board) => board.storeProgram(code, reporter()).then(board.awaitStart))).failure;
    assert.equal(await failureOf('\nerror("Grüße")'), "Uncaught nematic.app:2: Grüße");
    assert.equal(await failureOf(ticking('error("late")')), "nematic.app:1: late");
    assert.match(await failureOf("x = = 1"), /^Uncaught .*nematic.app:1: unexpected symbol/);
  });
});

describe("running a program from NodeMCU's RAM", () => {
  const tryOut = async (mock, code, settings) =>
    (await mock.opened((board) => board.runInRam(code, reporter()).then(board.awaitStart), settings)).failure;

  it("runs it without the stored program, which comes back at power-on", async () => {
    const mock = await holding(`stored = true ${OLD}`);
    const { files } = mock;
    assert.equal(await tryOut(mock, `${NEW} error(tostring(stored) .. tostring(_nematic), 0)`), "Uncaught nilnil");
    assert.deepEqual([mock.files, running(mock)], [files, "runs old"]);
  });

  it("stops the timers of another's init.lua", async () => {
    const mock = new MockBoard({ "init.lua": ticking('if isNew then error("ticks on") end') });
    const late = 'tmr.create():alarm(200, tmr.ALARM_SINGLE, function() error("alone", 0) end)';
    assert.equal(await tryOut(mock, `isNew = true ${late}`), "alone");
  });

  it("notices a damaged byte, and too little RAM", async () => {
    await assert.rejects(tryOut(new MockBoard(), NEW, DAMAGED_TEXT), /checksum differs/);
    await assert.rejects(tryOut(new MockBoard(), NEW, { heap: 1000 }), /has 1000; upload without --ram/);
  });
});

describe("installing modules on NodeMCU", () => {
  const A = `${NEW} return function() return require("nematic._b") end`;
  const MODULES = { "nematic.a": A, "nematic._b": NEW };

  it("leaves each file whole or absent when the power goes at any change", async () => {
    const mocks = await cutEverywhere({ "nematic/a.lua": OLD }, "cutAtChange", 1, (mock, cut) =>
      install(mock, MODULES, cut),
    );
    const states = (name) => [...new Set(mocks.map(({ files }) => files[name]))];
    assert.deepEqual(states("nematic/a.lua"), [OLD, undefined, A]);
    assert.deepEqual(states("nematic/_b.lua"), [undefined, NEW]);
  });

  it("skips what is right already, and says when a compiled copy hides a module", async () => {
    const mock = new MockBoard({ "nematic/_b.lua": NEW, "nematic/a.lc": "" });
    const notes = [];
    const { written } = await install(mock, MODULES, {}, { tell: (note) => notes.push(note) });
    assert.deepEqual(written, ["nematic.a"]);
    assert.match(notes.join(), /nematic\/a.lc hides the new nematic\/a.lua/);
  });

  it("brings the board's other modules up to date, and removes the parts that nothing needs", async () => {
    const mock = new MockBoard({ "nematic/a.lua": OLD, "nematic/_gone.lua": OLD, "mine.lua": OLD });
    await install(mock, { ...MODULES, "nematic.c": "-- c", "nematic.d": "-- d" }, {}, { wanted: ["nematic.c"] });
    assert.deepEqual(mock.files, {
      "nematic/a.lua": A,
      "nematic/_b.lua": NEW,
      "nematic/c.lua": "-- c",
      "mine.lua": OLD,
    });
  });

  it("replaces a module where there is no room for two", async () => {
    const mock = new MockBoard({ "nematic/a.lua": OLD, "nematic/_b.lua": OLD });
    await install(mock, MODULES, { capacity: 3072 });
    assert.deepEqual(mock.files, { "nematic/a.lua": A, "nematic/_b.lua": NEW });
  });

  it("says when there is too little room, before it writes", async () => {
    const mock = new MockBoard();
    await assert.rejects(install(mock, MODULES, { capacity: 2048 }), /has 2048 bytes free for files/);
    assert.deepEqual(mock.files, {});
  });
});
