import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { openBoard } from "../../board/board";
import { scratchFile } from "../support/cli.js";
import { nematicWithButton } from "../support/reset-button.js";
import { together } from "../support/together.js";
import { MockBoard } from "./mock-board.js";

const LOOP = 'print("runs loop") while true do end';
const later = (milliseconds) => `tmr.create():alarm(${milliseconds}, tmr.ALARM_SINGLE, function() ${LOOP} end)`;
const upload = (code, ...flags) => ["upload", scratchFile("app.lua", code), ...flags];
const FREE = upload('print("runs free")');
const LOCKS_OUT = /does not return to the prompt, so it locks nematic out/;
const CAUGHT = /press its reset button[^]*program is stopped until the next reset/;

/** Gives `use` a way to run commands on a board that has been on for a second. */
function onBoard(mock, use, settings) {
  return mock.powered(async (port, reset) => {
    await sleep(1000);
    await use((words, input) => nematicWithButton(reset, [...words, "--target", "nodemcu", "--port", port], input));
  }, settings);
}

async function holding(code) {
  const mock = new MockBoard({ log: "kept" });
  await mock.opened((board) => board.storeProgram(code, { startProgress: () => () => {}, tell() {} }));
  return mock;
}

function assertEnds({ status, stderr }, expected, message) {
  assert.equal(status, expected, stderr);
  assert.match(stderr, message);
}

describe("a program that locks NodeMCU's prompt", () => {
  together({
    async "is reported, runs at power-on, and gives way to the next upload"() {
      const mock = new MockBoard({ log: "kept" });
      await onBoard(mock, async (run) => assertEnds(await run(upload(LOOP)), 1, /locks nematic out.*press reset/));
      assert.match(mock.boot(), /runs loop/);
      await onBoard(mock, async (run) => assertEnds(await run(FREE), 0, CAUGHT));
      assert.deepEqual([/runs \w+/.exec(mock.boot())[0], mock.files.log], ["runs free", "kept"]);
    },

    async "is reported if it starts from a timer"() {
      await onBoard(new MockBoard(), async (run) => assertEnds(await run(upload(later(1000))), 1, LOCKS_OUT));
    },

    async "is reported if it runs from RAM"() {
      await onBoard(new MockBoard(), async (run) => assertEnds(await run(upload(LOOP, "--ram")), 1, /A reset ends it/));
    },

    async "is reported and replaced while the watchdog keeps restarting it"() {
      const mock = new MockBoard();
      const use = async (run) => {
        assertEnds(await run(upload(LOOP)), 1, LOCKS_OUT);
        assertEnds(await run(FREE), 0, /100%/);
      };
      await onBoard(mock, use, { watchdog: 20000 });
      assert.match(mock.boot(), /runs free/);
    },

    async "lets install and repl in"() {
      await onBoard(await holding(LOOP), async (run) => {
        assertEnds(await run(["install", "modules"]), 0, CAUGHT);
        const typed = await run(["repl"], '=file.exists("nematic/modules.lua")\n');
        assertEnds(typed, 0, CAUGHT);
        assert.match(typed.stdout, /^true$/m);
      });
    },

    async "gives way if another's init.lua starts it from a timer"() {
      const mock = new MockBoard({ "init.lua": later(400) });
      await onBoard(mock, async (run) => assertEnds(await run(FREE), 0, CAUGHT));
      assert.deepEqual([/runs \w+/.exec(mock.boot())[0], mock.files["init.old1.lua"]], ["runs free", later(400)]);
    },

    async "gets the name of the other way back, if another's init.lua never returns"() {
      const mock = new MockBoard({ "init.lua": LOOP });
      await onBoard(mock, async (run) => assertEnds(await run(FREE), 2, /"nematic unlock --help"/));
      assert.deepEqual(mock.files, { "init.lua": LOOP });
    },
  });
});

describe("a program that leaves NodeMCU's prompt free", () => {
  together({
    async "may be slow to start"() {
      const slow = upload("local start = node.uptime() while node.uptime() < start + 6e6 do end");
      await onBoard(new MockBoard(), async (run) => assertEnds(await run(slow), 0, /100%/));
    },

    async "is left to start by a repl that opens just after a reset"() {
      const mock = await holding("answer = 42");
      const [answer] = await mock.powered(async (port) => {
        const { terminal } = await openBoard("nodemcu", port, { keepsProgram: true });
        terminal.write("=answer\n");
        return terminal.expect(/^(42|nil)$/m, 5000).finally(() => terminal.link.close());
      });
      assert.equal(answer, "42");
    },
  });
});
