import assert from "node:assert/strict";
import { findFaults } from "../../board/source-places";

const BODIES = ["return a.b.c", "f(a.b.c)", "print(1);a.b.c", "print(1);a.b.c"];
const code = BODIES.map((body, index) => `function f${index}(){${body}}`).join("");
const places = BODIES.map((_, index) => [
  1,
  code.indexOf(`function f${index}`) + 1,
  { file: "app.ts", line: index + 1 },
]);

/** As Espruino prints it. */
const frame = (where, quoted, caret) => `    at ${where}\r\n${quoted}\r\n${" ".repeat(caret)}^\r\n`;
const linesOf = (...frames) =>
  findFaults(`Uncaught Error: x\r\n${frames.join("")}>`, { code, places }).map(({ places }) =>
    places.map(({ line }) => line),
  );

describe("a stack trace from a board", () => {
  it("is placed by the code that it quotes, and by where that function starts", () => {
    assert.deepEqual(linesOf(frame("f0 (:1:4)", "a.b.c", 3)), [[1]]);
    assert.deepEqual(linesOf(frame(":1:6", "f(a.b.c)", 5)), [[2]]);
  });

  it("passes over frames that are not the program's", () => {
    assert.deepEqual(linesOf(frame("g (:1:3)", "x.y.z", 2), frame(":1:6", "f(a.b.c)", 5)), [[2]]);
    assert.deepEqual(linesOf(frame("REPL (:0:3)", "x.y.z", 2)), []);
  });

  it("gives every place of code that stands twice, unless the board names a file", () => {
    assert.deepEqual(linesOf(frame(":1:13", "print(1);a.b.c", 12)), [[3, 4]]);
    const column = code.lastIndexOf("print") + 13;
    assert.deepEqual(linesOf(frame(`f3 (.nematic00000001:1:${column})`, "print(1);a.b.c", 12)), [[4]]);
  });
});
