import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildProgram } from "../../build/program";
import { simulate } from "../../sim/node";
import { runBoard } from "../rig/board.js";
import { scratchFolder } from "../support/cli.js";
import { scriptsIn } from "./checkout.js";

const FILES = scriptsIn("ESPRUINO_DOCS", "EspruinoDocs", "devices", "modules");
/** Espruino cannot read a byte-order mark, which an editor would drop. */
const withoutMark = (bytes) => bytes.toString("latin1").replace(/^\xEF\xBB\xBF/, "");
const nameOf = (file) => basename(file, ".js");

/** Prints a module's type, and the names and types of its exports and its prototype's members. */
const report = (name) => `
  function members(value) { return Object.keys(value || {}).filter((key) => key != "prototype" && key != "constructor").sort().map((key) => key + ":" + typeof value[key]); }
  try { var loaded = require("${name}"); print("=>", typeof loaded, "" + members(loaded), "" + members(loaded.prototype)); }
  catch (error) { print("=> fails"); }`;
const reportIn = (output) => /(?<!")=> (.*)/.exec(output)?.[1].trim() ?? "fails";
/** The stand-in's pins have another type, and its classes hide their methods. */
const namesIn = (report) => report.split(" ", 2).join(" ").replace(/:\w+/g, "").trim();

describe("each of Espruino's stock modules", () => {
  const folder = scratchFolder({});
  before(() => FILES.forEach((file) => cpSync(file, join(folder, "modules", basename(file)))));

  for (const file of FILES) {
    it(`${nameOf(file)} builds, and exports what it does from Storage`, async function () {
      const app = join(scratchFolder({ "app.js": report(nameOf(file)) }, folder), "app.js");
      const { code, files } = await buildProgram(app);
      assert.match(code, /^[ -~\n]*$/);
      assert.ok(files.some((carried) => basename(carried) === basename(file)));
      const storage = Object.fromEntries(
        files.slice(1).map((carried) => [nameOf(carried), withoutMark(readFileSync(carried))]),
      );
      const unbuilt = reportIn((await runBoard({ storage, boot: report(nameOf(file)) })).output);
      assert.equal(reportIn((await runBoard({ boot: code })).output), unbuilt);
      if (unbuilt === "fails") return void (this.test.title += " (nothing: it does not load on this board)");

      const sim = await simulate(app);
      sim.advance(0.1);
      if (/is not simulated/.test(sim.errors.join())) this.test.title += ` (${sim.errors[0]})`;
      else assert.equal(namesIn(reportIn(sim.output.join("\n"))), namesIn(unbuilt), sim.errors.join());
    });
  }
});
