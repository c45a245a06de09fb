import assert from "node:assert/strict";
import { ESLint, Linter } from "eslint";
import ts from "typescript";
import typescript from "typescript-eslint";
import { sameInLua } from "../../build/lua/eslint-rule";
import { scratchFile } from "../support/cli.js";

const VALUES = `declare let n: number, s: string, b: boolean, list: number[], maybe: number | undefined;
  declare let object: object | undefined, unknown: unknown, loose: any, width: 4 | 8 | undefined;`;

/** The construct, what is said of it, and its safe form. */
const CASES = [
  ["if (n) {}", /0 is true/, "if (n !== 0) {}"],
  ["while (n & 1) {}", /0 is true/, "while ((n & 1) !== 0) {}"],
  ["do {} while (list.length);", /0 is true/, "do {} while (list.length > 0);"],
  ["for (; n--; ) {}", /0 is true/, "for (; n-- > 0; ) {}"],
  ["s ? 1 : 2;", /"" is true/, 's !== "" ? 1 : 2;'],
  ["!maybe;", /0 is true/, "!object; !width;"],
  ["n = maybe || 5;", /use \?\?/, "n = maybe ?? 5;"],
  ["s && b;", /"" is true/, "b && s;"],
  ["if (b && (object || n)) {}", /0 is true/, "if (b && (object || n > 0)) {}"],
  ["maybe ||= 1;", /0 is true/, "maybe ??= 1;"],
  ["list.filter((item) => item % 2);", /0 is true/, "list.filter((item) => { return item % 2 === 1; });"],
  ["<T extends number>(value: T) => !value;", /0 is true/, "<T extends object>(value?: T) => !value;"],
  ["if (unknown) {}", /may be 0/, "if (unknown === true) {}"],
  ["n >> 1;", /no >>/, "n >>> 1;"],
  ["n >>= 1;", /no >>/, "n >>>= 1;"],
  ["new Uint8Array(4);", /no Uint8Array/, "let bytes: Uint8Array;"],
  ["Float32Array.from(list);", /no Float32Array/, "list.slice();"],
  ["`${n / 2}`;", /3\.0/, "`${Math.floor(n / 2)}`;"],
  ["s + (n / 2 + 1);", /3\.0/, "n + (n / 2 + 1);"],
  ["s += 2 ** n;", /3\.0/, "s += 1 << n;"],
  ["{ const half = n / 2; String(half); }", /3\.0/, "{ const half = n / 2; half.toFixed(1); }"],
  ["(n / 2).toString();", /3\.0/, "(n * 2).toString();"],
  ["-n % 4;", /-1 % 4/, "n % 4;"],
  ["(n - 1) % 4;", /-1 % 4/, "(n - 1 + 4) % 4; (n - 1) % 4 === 0; (((n - 9) % 4) + 4) % 4;"],
  ['"21\\xDFC";', /fromCharCode\(0xDF\)/, '"21°C \\x07 \\\\xDF \\u00DF";'],
  ["`${n}\\xdf`;", /two bytes/, "`${n}ß`;"],
  ['"Я".length;', /UTF-8 bytes/, '"R".length;'],
  ['{ const signs = "←→"; signs[n]; }', /UTF-8 bytes/, '{ const signs = ["←", "→"]; signs[n]; }'],
  ["loose.print();", /unknown type/, "loose.field;"],
  ["loose[0];", /unknown type/, "list[0];"],
];

/** Lints the snippets as the lines of one file, and gives the messages of each. */
function lint(snippets) {
  const code = `${snippets.join("\n")}\n${VALUES}`;
  const file = scratchFile("shared.ts", code);
  const program = ts.createProgram([file], { strict: true, lib: ["lib.es2015.d.ts"], types: [] });
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: typescript.parser, parserOptions: { programs: [program] } },
    plugins: { nematic: { rules: { sameInLua } } },
    rules: { "nematic/sameInLua": "error" },
  };
  const messages = new Linter({ cwd: program.getCommonSourceDirectory() }).verify(code, config, file);
  return snippets.map((_, index) => messages.filter(({ line }) => line === index + 1).map(({ message }) => message));
}

describe("the lint rule for code that also runs as Lua", () => {
  let messages;
  before(() => (messages = lint(CASES.flatMap(([construct, , safe]) => [construct, safe]))));

  CASES.forEach(([construct, expected, safe], index) => {
    it(`refuses ${construct} and accepts ${safe}`, () => {
      assert.equal(messages[2 * index].length, 1);
      assert.match(messages[2 * index][0], expected);
      assert.deepEqual(messages[2 * index + 1], []);
    });
  });

  it("covers the firmware that becomes Lua, and no other", async () => {
    const eslint = new ESLint();
    const covers = async (file) => "nematic/same-in-lua" in (await eslint.calculateConfigForFile(file)).rules;
    for (const file of ["char/draw", "platform/nodemcu/index"]) assert.ok(await covers(`firmware/${file}.ts`), file);
    for (const file of ["HD44780", "platform/espruino/index"]) assert.ok(!(await covers(`firmware/${file}.ts`)), file);
  });
});
