import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { nematicIn, scratchFolder } from "../support/cli.js";

const SITE = {
  "/m/Sensor.js": '// require("InComment")\nexports.bus = require("Bus"); require("Storage");',
  "/m/Bus.min.js": Buffer.from('exports.s="\xB0";exports.f=()=>require("Sensor")', "latin1"),
  "/m/Needy.js": 'require("Gone"); require("a/../../b");',
  "/m/Portal.js": "<!doctype html>",
  "/m/Huge.js": " ".repeat(2e6),
};

describe("nematic add", () => {
  const server = createServer(({ url }, response) =>
    response.writeHead(url.includes("Broken") ? 500 : url in SITE ? 200 : 404).end(SITE[url]),
  );
  before(() => once(server.listen(0, "127.0.0.1"), "listening"));
  after(() => server.close());

  async function add(files, ...words) {
    const folder = scratchFolder(files);
    const from = words.includes("--from") ? [] : ["--from", `http://127.0.0.1:${server.address().port}/m/`];
    const result = await nematicIn(folder, "add", ...words, ...from);
    const read = (name) => readFileSync(join(folder, "modules", name));
    const saved = readdirSync(folder).includes("modules") ? readdirSync(join(folder, "modules")) : [];
    return { ...result, read, saved };
  }

  it("saves a module and those that it needs, byte for byte", async () => {
    const { status, stderr, saved, read } = await add({}, "Sensor");
    assert.deepEqual([status, stderr, saved], [0, "", ["Bus.js", "Sensor.js"]]);
    assert.deepEqual(read("Bus.js"), SITE["/m/Bus.min.js"]);
  });

  it("keeps a module that is there, and gets what that one needs", async () => {
    const { stdout, saved, read } = await add({ "modules/Sensor.js": 'require("Bus") // mine' }, "Sensor.js");
    assert.deepEqual([saved, /mine/.test(read("Sensor.js"))], [["Bus.js", "Sensor.js"], true]);
    assert.match(stdout, /Sensor is in modules already/);
  });

  it("takes them from a folder, or those just below it", async () => {
    const from = scratchFolder({ "devices/A.js": 'require("B")', "modules/B.js": "1" });
    assert.deepEqual((await add({}, "A", "--from", from)).saved, ["A.js", "B.js"]);
  });

  it("warns of a needed module that it cannot get, of the firmware's own, and of a package's name", async () => {
    const { status, stderr, saved } = await add({ "node_modules/Needy/index.js": "" }, "Needy", "Wifi");
    assert.deepEqual([status, saved], [0, ["Needy.js"]]);
    assert.match(
      stderr,
      /gives the npm package[^]*has no module Gone[^]*is no module's name[^]*Wifi is part of Espruino/,
    );
  });

  for (const [words, message] of [
    [["sensor"], /has no module sensor; capitals matter/],
    [["../x"], /no module's name/],
    [["Broken"], /cannot get .*Broken\.js: the server answers 500/],
    [["Portal"], /a web page/],
    [["Huge"], /over 1 MB/],
    [["--from", "nowhere"], /nowhere is neither a folder nor a URL/],
  ]) {
    it(`saves nothing for Sensor ${words.join(" ")}, and says why`, async () => {
      const { status, stderr, saved } = await add({}, "Sensor", ...words);
      assert.deepEqual([status, saved], [2, []]);
      assert.match(stderr, message);
    });
  }

  it("says so when the server is not there", async () => {
    const gone = createServer();
    await once(gone.listen(0, "127.0.0.1"), "listening");
    const from = `http://127.0.0.1:${gone.address().port}`;
    await once(gone.close(), "close");
    assert.match((await add({}, "Sensor", "--from", from)).stderr, /cannot get .*ECONNREFUSED/);
  });
});
