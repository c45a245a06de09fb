import vm from "node:vm";
import { createGraphicsClass } from "../../sim/espruino/graphics";

/** A fresh realm with the Graphics stand-in. `spent` is the board time so far, in microseconds. */
export function graphicsRealm() {
  const context = vm.createContext();
  const realm = { spent: 0, notes: new Set(), run: (code) => vm.runInContext(code, context) };
  context.Graphics = createGraphicsClass({
    global: realm.run("globalThis"),
    spend: (microseconds) => (realm.spent += microseconds),
    note: (text) => realm.notes.add(text),
    unsupported(name) {
      throw new Error(`not simulated: ${name}`);
    },
  });
  return realm;
}
