// What the tests of upload, install and repl share: a board on a port, and ways to look at it.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { openBoard } from "../../board/board";
import { EspruinoConsole } from "../../board/espruino-console";
import { openLink } from "../../board/link";
import { startBoard } from "../rig/board.js";
import { FOUR_BITS, FOUR_PINS } from "../support/board.js";
import { scratchFile } from "../support/cli.js";
import { reported, runWith, wireUp } from "../support/real-board.js";

export const app = (text) =>
  scratchFile("app.ts", `import { connect } from "nematic/char";\nconnect({ ${FOUR_BITS} }).print("${text}");`);
/** A program of this size that says its name on the console. */
export const saying = (name, bytes = 900) => `print("=>",'"${name}"');//`.padEnd(bytes, "-");

/** A program's files, as the first release stored them. */
export const firstRelease = (program) => ({
  ".bootcde": 'eval((s=>s.read(s.list(".nematic").sort()[0]))(require("Storage")))',
  ".nematic00000001": program,
});

/** Runs `work` with the board's port and its reset button, and then switches it off. */
export async function onBoard(options, work) {
  const { pins, screen } = wireUp({ pins: FOUR_PINS });
  const board = await startBoard({ pins, limit: 3600, ...options });
  let result;
  try {
    result = await work(board.port, board.reset);
  } catch (error) {
    await board.stop();
    throw error;
  }
  return { ...(await board.stop()), result, screen };
}

export const powerCycle = (flash) => runWith({ pins: FOUR_PINS }, { flash });
export const saidAtPowerOn = async (flash) => reported((await powerCycle(flash)).output);

/** What the commands do, without the time that starting one takes. Gives what they tell the user. */
async function withOpen(port, work) {
  const board = await openBoard("espruino", port);
  const notes = [];
  const reporter = { startProgress: () => () => {}, tell: (note) => notes.push(note) };
  await work(board, reporter).finally(() => board.terminal.link.close());
  return notes;
}
export const store = (port, code) => withOpen(port, (board, reporter) => board.storeProgram(code, reporter));
export const tryOut = (port, code) =>
  withOpen(port, (board, reporter) => board.runInRam(code, reporter).then(board.awaitStart));
export const install = (port, library, wanted = []) =>
  withOpen(port, (board, reporter) => board.installModules(library, wanted, reporter));

export async function atPrompt(port, work) {
  const board = await EspruinoConsole.open(port, { keepsProgram: true });
  return work(board).finally(() => board.terminal.link.close());
}

/** Starts the stored program afresh, and gives the name that it says, or "nothing". */
export const saidOnLoad = (port) =>
  atPrompt(port, async (board) => {
    await board.evaluate("load()");
    const signs = ['=> "(\\w+)"', "(Uncaught.*)\\r"];
    let match;
    do signs.push(board.askIfWaiting());
    while (!(match = await board.terminal.expect(new RegExp(signs.join("|")), 500)));
    const [, name = "nothing", fault] = match;
    assert.equal(fault, undefined);
    return name;
  });

/** The files in a copy of the flash, but for the rig's own. Read here, and not by the code that is tested. */
export function filesIn(flash) {
  const files = {};
  let at = flash.length > 0x320000 ? 0x320000 : 0x60000;
  while (at + 32 <= flash.length && flash[at + 3] !== 0xff) {
    const size = flash.readUIntLE(at, 3);
    const name = flash.toString("latin1", at + 4, at + 32).replace(/\0[^]*/, "");
    if (name !== "" && name !== ".boot0") files[name] = flash.toString("latin1", at + 32, at + 32 + size);
    at += 32 + Math.ceil(size / 4) * 4;
  }
  return files;
}

/** Serves the board on loopback. `pass` gives what the board gets of what the host sends, and whether the line is cut. */
export async function overTcp(port, pass, work) {
  const link = await openLink(port, 9600);
  const server = createServer({ noDelay: true }, (socket) => {
    link.stream.on("data", (chunk) => socket.destroyed || socket.write(chunk));
    socket.on("error", () => {});
    socket.on("data", (chunk) => {
      const [passed, isCut] = pass(chunk.toString("latin1"));
      link.stream.write(Buffer.from(passed, "latin1"), () => isCut && socket.destroy());
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return work(`tcp://127.0.0.1:${server.address().port}`).finally(() => (server.close(), link.close()));
}

const CHANGE = /\.(write|erase|compact)\(|\$code\+=/;

/**
 * Cuts `work` off at each line that changes something in turn, until it gets through. A line is cut at its end, or in its middle
 * if it is long. Gives what `look` found after each try.
 */
export async function cutEverywhere(port, work, look) {
  const found = [];
  for (let cutAt = 1, isCut = true; isCut; cutAt++) {
    let count = 0;
    const pass = (text) =>
      CHANGE.test(text) && ++count === cutAt
        ? [text.includes("-".repeat(500)) ? text.slice(0, 500) : text, true]
        : [text];
    isCut = await overTcp(port, pass, work).then(
      () => false,
      ({ message }) => (assert.match(message, /lost the connection/), true),
    );
    found.push(await look(port));
  }
  return found.join(" ");
}
