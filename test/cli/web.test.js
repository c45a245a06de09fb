import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { decode } from "fast-png";
import { nematic, scratchFile } from "../support/cli.js";
import { startServer } from "../support/server.js";

describe("nematic sim --web", () => {
  let server;
  before(async () => (server = await startServer(scratchFile("app.js", 'print("mark"); while (true);'))));
  after(() => server.stop());

  it("serves the page on loopback, and lets it load nothing from elsewhere", async () => {
    const response = await fetch(server.url);
    assert.equal(new URL(server.url).hostname, "127.0.0.1");
    assert.match(await response.text(), /<title>nematic/);
    assert.match(response.headers.get("content-security-policy"), /^default-src 'self'/);
  });

  it("sends the built program, and does not run it", async () => {
    let text = "";
    for await (const part of (await fetch(`${server.url}builds`)).body.pipeThrough(new TextDecoderStream()))
      if ((text += part).endsWith("\n\n")) break;
    assert.match(JSON.parse(text.slice("data: ".length)).program.code, /print\("mark"\)/);
    assert.equal((await fetch(`${server.url}worker.js`)).status, 200);
  });

  it("serves only its own files, and only to GET", async () => {
    assert.equal((await fetch(`${server.url}package.json`)).status, 404);
    assert.equal((await fetch(server.url, { method: "POST" })).status, 405);
  });

  it("refuses a request under another host's name", async () => {
    const [response] = await once(get(server.url, { headers: { host: "localhost.example" } }), "response");
    assert.equal(response.resume().statusCode, 403);
  });

  it("names what is wrong with its usage", async () => {
    const cases = [
      [["examples/hello.ts", "--web", "--listen", new URL(server.url).port], /port \d+: it is in use/],
      [["examples/hello.ts", "--listen", "0"], /--listen needs --web/],
      [["examples/hello.ts", "--web", "--oscillator", "0"], /oscillator must run/],
      [["missing.ts", "--web"], /cannot read missing\.ts/],
    ];
    for (const [words, message] of cases) {
      const { status, stderr } = await nematic("sim", ...words);
      assert.deepEqual([status, message.test(stderr)], [2, true], stderr);
    }
  });
});

describe("nematic sim --png", () => {
  it("draws the module in the colours of its part number", async () => {
    const file = scratchFile("hello.png");
    assert.equal((await nematic("sim", "examples/hello.ts", "--module", "KSECB1602-BWD-R03", "--png", file)).status, 0);
    const { width, height, data } = decode(readFileSync(file));
    const [red, , blue] = data.subarray((Math.floor(height / 2) * width + Math.floor(width * 0.14)) * 4);
    assert.ok(blue > 4 * red, `${red} of red and ${blue} of blue`);
  });

  it("writes nothing when the program fails before it has a display", async () => {
    const file = scratchFile("none.png");
    const { status, stderr } = await nematic("sim", scratchFile("bad.js", 'throw new Error("no")'), "--png", file);
    assert.deepEqual([status, existsSync(file)], [1, false]);
    assert.match(stderr, /no display to draw/);
  });
});
