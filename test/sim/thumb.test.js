import assert from "node:assert/strict";
import fc from "fast-check";
import { Simulator } from "rp2040js";
import { assemble } from "../../build/assemble";
import { compileThumb } from "../../sim/thumb/compile";
import { assertShows, character, graphic, bufferOf } from "../support/board.js";
import { createBoard } from "../../sim/node";

const RAM = 0x20000000;
const [DATA, CODE, STACK] = [RAM, RAM + 0x400, RAM + 0x300];
const { rp2040 } = new Simulator();

/** Both return the result, the instruction count and the data. r3 points at the data. */
function onRp2040js(code, registers) {
  const { core, sram } = rp2040;
  sram.fill(0, 0, 0x400).set(code, CODE - RAM);
  core.registers.fill(0).set([...registers, DATA]);
  Object.assign(core, { SP: STACK, PC: CODE, LR: RAM + 0x801, N: false, Z: true, C: false, V: false });
  let count = 0;
  for (; core.PC !== RAM + 0x800; count++) core.executeInstruction();
  return [core.registers[0] | 0, count, [...sram.subarray(0, 64)]];
}

function onOurs(code, registers) {
  const view = new DataView(new ArrayBuffer(0x400));
  const memory = {
    load1: (address) => view.getUint8(address - RAM),
    load4: (address) => view.getInt32(address - RAM, true),
    store1: (address, value) => view.setUint8(address - RAM, value),
    store4: (address, value) => view.setInt32(address - RAM, value, true),
  };
  return [
    ...compileThumb(code, 0, memory, assert.fail)(STACK, ...registers, DATA),
    [...new Uint8Array(view.buffer, 0, 64)],
  ];
}

const register = fc.constantFrom("r0", "r1", "r2", "r4", "r5");
const line = (template, ...parts) =>
  fc.tuple(...parts).map((values) => values.reduce((text, value) => text.replace("%", value), template));
const CONDITIONS = "eq ne cs cc mi pl vs vc hi ls ge lt gt le".split(" ");
const instruction = fc.oneof(
  line("% %, %", fc.constantFrom(..."and eor adc sbc tst cmp orr mul bic mvn mov".split(" ")), register, register),
  line("% %, %, #%", fc.constantFrom("lsl", "lsr", "asr"), register, register, fc.integer({ min: 1, max: 31 })),
  line("mov r6, #%\n% %, r6", fc.integer({ min: 1, max: 31 }), fc.constantFrom("lsl", "lsr", "asr"), register),
  line("% %, #%", fc.constantFrom("mov", "cmp", "add", "sub"), register, fc.nat(255)),
  line("% %, %, %", fc.constantFrom("add", "sub"), register, register, fc.oneof(register, fc.nat(7))),
  line(
    "% %, [r3, #%]",
    fc.constantFrom("ldr", "str", "ldrb", "strb"),
    register,
    fc.nat(7).map((word) => 4 * word),
  ),
  line(
    "mov r6, #%\n% %, [r3, r6]",
    fc.nat(7).map((word) => 4 * word),
    fc.constantFrom("ldr", "str", "ldrb", "strb"),
    register,
  ),
  line("cmp %, %\nb% skip@\nadd r7, #1\nskip@:", register, register, fc.constantFrom(...CONDITIONS)),
  line("push {%}\nbl twice\nldr %, [sp, #0]\npop {%}", register, register, register),
  line("mov r6, #%\nspin@:\nsub r6, #1\nbgt spin@", fc.nat(40)),
);

describe("the simulator's Thumb", () => {
  it("agrees with rp2040js on random routines", () => {
    const keep = ["r0", "r1", "r2", "r4", "r5", "r7"].map((name, index) => `str ${name}, [r3, #${32 + 4 * index}]`);
    const property = fc.property(
      fc.array(instruction, { minLength: 10, maxLength: 30 }),
      fc.array(fc.integer(), { minLength: 3, maxLength: 3 }),
      (lines, registers) => {
        const body = lines.map((text, index) => text.replaceAll("@", index));
        const code = Buffer.from(
          assemble(["push {lr}", ...body, ...keep, "pop {lr}", "twice:", "add r0, r0, r0", "bx lr"].join("\n")),
          "base64",
        );
        assert.deepEqual(onOurs(code, registers), onRp2040js(code, registers));
      },
    );
    fc.assert(property, { seed: 108, numRuns: 300 });
  });

  it("runs a program's own routine, and names an instruction that it lacks", () => {
    const call = (source) =>
      createBoard().evaluate(`E.nativeCall(1, "int(int,int)", atob("${assemble(source)}"))(6, 7)`);
    assert.equal(call("mul r0, r1\nbx lr"), 42);
    assert.throws(() => call("cpsid i\nbx lr"), /Thumb instruction 0xb672 is not simulated/);
  });
});

describe("the drivers' machine code", () => {
  const usesMachineCode = (sim, code) => {
    sim.evaluate(
      "var calls = 0, real = E.nativeCall; E.nativeCall = (at, signature) => (calls++, real(at, signature))",
    );
    sim.evaluate(code);
    return sim.evaluate("calls > 0");
  };

  it("is chosen for STM32 pins, unless `portable` is set", () => {
    const options = [
      "rs: B0, e: B1, data: [C4, C5, C6, C7]",
      "rs: B0, e: B1, data: [C4, C5, C6, C7], portable: true",
      "rs: 4, e: 5, data: [16, 17, 18, 19]",
    ];
    const chosen = options.map((given) =>
      usesMachineCode(createBoard(), `require("nematic/char").connect({ ${given} })`),
    );
    assert.deepEqual(chosen, [true, false, false]);
  });

  it("follows its memory when E.defrag moves it", () => {
    assertShows(character(), `lcd.print("a"); E.defrag(); lcd.print("b")`, ["ab"]);
    const sim = graphic();
    sim.evaluate("g.drawCircle(60, 30, 9).flip(); E.defrag(); g.drawLine(0, 0, 99, 9).flip()");
    assert.deepEqual(sim.screen.rows, bufferOf(sim));
  });
});
