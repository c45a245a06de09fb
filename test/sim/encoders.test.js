import assert from "node:assert/strict";
import { createBoard } from "../../sim/node";

const PULLED = 'pinMode(A0, "input_pullup"); pinMode(A1, "input_pullup");';
const RISING = '{ repeat: true, edge: "rising" }';

function controlsOf(code) {
  const sim = createBoard();
  sim.evaluate(`var count = 0; ${PULLED} ${code}`);
  return sim.controls.map(({ kind, pin, pins }) => `${kind} ${pin ?? pins}`).join(" ");
}

describe("two pins are a knob", () => {
  const ways = {
    "with one callback for every edge of both": `(function (a, b) {
      var changed = () => count = digitalRead(a) * 2 + digitalRead(b);
      setWatch(changed, a, true); setWatch(changed, b, true);
    })(A0, A1)`,
    "with one as the other's data": "setWatch((event) => count += event.data, A0, { repeat: true, data: A1 })",
    "when one's callback reads the other": `setWatch(() => count += digitalRead(A1) ? 1 : -1, A0, ${RISING})`,
    "when it reads it by a global name": `var dt = A1; setWatch(() => count += dt.read(), A0, { repeat: true, debounce: 2 })`,
    "when it reads it by a local name": `((a, b) => setWatch(() => count += digitalRead(b), a, ${RISING}))(A0, A1)`,
    "when each one's callback reads the other":
      "setWatch(() => A1.read(), A0, true); setWatch(() => A0.read(), A1, true)",
  };
  for (const [way, code] of Object.entries(ways)) it(way, () => assert.equal(controlsOf(code), "knob A0,A1"));

  it("which the first that is watched leads", () => {
    assert.equal(controlsOf(`setWatch(() => A0.read(), A1, ${RISING})`), "knob A1,A0");
  });
});

describe("two pins are buttons", () => {
  const both = (callback, options) => `var f = ${callback}; setWatch(f, A0, ${options}); setWatch(f, A1, ${options})`;
  const ways = {
    "with a callback each": "setWatch(() => count++, A0, true); setWatch(() => count--, A1, true)",
    "with one callback that asks which it was": both("(event) => count += event.pin == A0 ? 1 : -1", "true"),
    "with one callback that reads whichever it was": both("(event) => count += digitalRead(event.pin)", "true"),
    "with one callback for one edge": both("() => count++", RISING),
    "with one debounced callback": both("() => digitalRead([A0, A1])", "{ repeat: true, debounce: 25 }"),
    "when one is the other's shift key": "setWatch(() => A1.read(), A0, { repeat: true, debounce: 25 })",
    "when one reads the other, which has its own job":
      "setWatch(() => A1.read(), A0, true); setWatch(() => count++, A1, true)",
    "when they are polled": "digitalRead([A0, A1])",
  };
  for (const [way, code] of Object.entries(ways)) it(way, () => assert.equal(controlsOf(code), "button A0 button A1"));

  it("when a callback reads only a lamp", () => {
    const code = "LED.set(); setWatch(() => LED.write(!LED.read()), A0, true)";
    assert.equal(controlsOf(code), "button A0 button A1 lamp A5");
  });
});
