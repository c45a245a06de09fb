import assert from "node:assert/strict";
import { ConsoleText } from "../../emulator/console-text";

const SENT = { code: "a();\nfoo();\n", places: [[2, 1, { file: "app.js", line: 7 }]] };
const TRACE = "    at .nematic00000001:2:1\r\nfoo();\r\n^\r\n";

function sorted(text) {
  const [output, errors] = [[], []];
  const reader = new ConsoleText(() => SENT, {
    print: (line) => output.push(line),
    report: (error) => errors.push(error),
  });
  for (const byte of text) reader.add(byte);
  reader.end();
  return { output, errors };
}

describe("the emulated board's console", () => {
  it("gives printed lines as text, without prompts", () => {
    assert.deepEqual(sorted("21\xc2\xb0C\r\n\r\n>\r\x1b[Jnext\r\nlast").output, ["21°C", "", "next", "last"]);
  });

  it("tells errors from the lines around them, and finds their source", () => {
    assert.deepEqual(sorted(`Uncaught bare\r\none\r\nUncaught Error: a\r\nb\r\n${TRACE}two\r\n`), {
      output: ["one", "two"],
      errors: ["Uncaught bare", "Uncaught Error: a\nb (app.js:7)"],
    });
  });

  it("makes one error of all that a lack of memory prints", () => {
    const text =
      "OUT OF MEMORY    at :1:1\r\nb()\r\n^\r\nExecution Interrupted\r\nNew interpreter error: LOW_MEMORY,MEMORY\r\n";
    assert.deepEqual(sorted(text), { output: [], errors: ["The board ran out of memory"] });
  });
});
