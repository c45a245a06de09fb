import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { FOUR_BITS } from "../support/board.js";
import { nematic, nematicJson, scratchFile } from "../support/cli.js";

const PINS = "rs=B0,e=B1,d4=C4,d5=C5,d6=C6,d7=C7";
const app = (body, options = FOUR_BITS) =>
  scratchFile("app.ts", `import { connect } from "nematic/char";\nconst lcd = connect({ ${options} });\n${body}`);

describe("nematic sim", () => {
  it("learns the module and the wiring from the program", async () => {
    const { status, module, rows, violations } = await nematicJson("sim", "examples/hello.ts");
    assert.deepEqual(
      [status, module, rows, violations],
      [0, "KSECB1602", ["Привет!         ", "21.5°C          "], []],
    );
  });

  it("gives a graphic display's rows as dots", async () => {
    const { rows } = await nematicJson("sim", "examples/hello-graphic.ts");
    assert.deepEqual([rows.length, rows[3].slice(0, 6), rows[63].slice(-3)], [64, "#####.", "..#"]);
  });

  it("runs for as long as it is told to", async () => {
    const { rows } = await nematicJson(
      "sim",
      app("let n = 0; setInterval(() => lcd.show([++n]), 1000)"),
      "--for",
      "60.5",
    );
    assert.equal(rows[0].trim(), "60");
  });

  it("judges another driver on stated pins, with status 1", async () => {
    const hasty = scratchFile("hasty.js", "digitalWrite([B0, C7, C6, C5, C4], 3); B1.set(); B1.reset();");
    const { status, stdout } = await nematic("sim", hasty, "--pins", PINS, "--module", "BC1602E");
    assert.equal(status, 1);
    assert.match(stdout, /power-on-wait at .*\n {2}Wait more than 40 ms/);
  });

  it("lets flags overrule the program", async () => {
    const { rows, module } = await nematicJson(
      "sim",
      app(`lcd.print("Hi")`),
      "--cols",
      "8",
      "--module",
      "LT1602F",
      "--pins",
      PINS,
    );
    assert.deepEqual([module, rows], ["LT1602F", ["Hi      ", "        "]]);
  });

  it("gives the file and line of what the program threw", async () => {
    const { status, stderr } = await nematic("sim", app(`lcd.print("ok");\nlcd.setCursor(0, 9);`));
    assert.equal(status, 1);
    assert.match(stderr, /^Uncaught Error: nematic: row: expected 0 to 1, got 9 \(.*app\.ts:4\)\n$/);
  });

  it("plays each --input at its time, and waits for the last", async () => {
    const program = app(`let clicks = 0, presses = 0, line = "";
      const draw = () => lcd.show([\`\${clicks} \${presses} \${analogRead(A4)} \${E.getTemperature()}\`, line]);
      setWatch((event) => (clicks += event.data ? -1 : 1), A0, { repeat: true, edge: "rising", data: A1 });
      setWatch(() => presses++, BTN, { repeat: true });
      setWatch(draw, B5);
      Serial1.setup(9600);
      Serial1.on("data", (data) => (line += data));`);
    const inputs = ["12:B5=1", "1:A0,A1=-3", "2:BTN=bounce", "3:btn=press:2", "0:A4=.5", "4:temperature=-4"];
    const words = [...inputs, "5:Serial1=a=1:é", "13:A4=float"].flatMap((input) => ["--input", input]);
    const { status, rows, time } = await nematicJson("sim", program, ...words);
    assert.deepEqual([status, rows, time], [0, ["-3 2 0.5 -4     ", "a=1:é           "], 13]);
  });

  for (const loop of ["while (true) {}", `for (;;) lcd.print("x")`]) {
    it(`ends "${loop}" with a message`, async () => {
      const { status, stderr } = await nematic("sim", app(loop));
      assert.equal(status, 1);
      assert.match(stderr, /endless loop/);
    });
  }

  for (const [words, message] of [
    [["absent.ts"], /absent\.ts/],
    [["examples/hello.ts", "--input", "B4=1"], /--input.*B4=1.*SECONDS:PIN=LEVEL/],
    [["examples/hello.ts", "--input", "1:B4=2"], /1:B4=2.*a level is 0 or 1/],
    [["examples/hello.ts", "--input", "1:B4="], /"" is not a level/],
    [["examples/hello.ts", "--input", "1:Q4=1"], /"Q4" is no pin/],
    [["examples/hello.ts", "--input", "1:B8=300C"], /-55 to 125/],
    [["examples/hello.ts", "--for", "soon"], /--for.*soon/],
    [["examples/hello.ts", "--module", "XYZ"], /XYZ.*KSECB1602/],
    [["examples/hello.ts", "--rows", "3"], /rows must be 1, 2 or 4, not 3/],
    [["examples/hello.ts", "--pins", "rs=B0"], /leave out e, d4/],
    [["examples/hello.ts", "--pins", `${PINS},rw=Q9`], /"Q9" is no pin/],
    [[scratchFile("idle.js", "var a = 1")], /nothing has called connect/],
    [[scratchFile("map.ts", "\nprint(new WeakMap())")], /map\.ts:2.*WeakMap/],
  ]) {
    it(`refuses with one line and status 2: ${message.source}`, async () => {
      const { status, stderr } = await nematic("sim", ...words);
      assert.deepEqual([status, stderr.split("\n").length], [2, 2]);
      assert.match(stderr, message);
    });
  }
});

describe("nematic build", () => {
  it("writes one program of plain ASCII, which sim runs too", async () => {
    const output = scratchFile("built.js");
    assert.equal((await nematic("build", "examples/hello.ts", "-o", output)).status, 0);
    assert.match(readFileSync(output, "latin1"), /^[\n -~]+$/);
    assert.equal((await nematicJson("sim", output)).rows[0].trim(), "Привет!");
  });

  it("will not overwrite its input", async () => {
    const source = app("");
    const before = readFileSync(source, "utf8");
    assert.deepEqual(
      [(await nematic("build", source, "-o", source)).status, readFileSync(source, "utf8")],
      [2, before],
    );
  });
});
