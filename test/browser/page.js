// The page that a test has open, with its server.
import assert from "node:assert/strict";
import { scratchFile } from "../support/cli.js";
import { startServer } from "../support/server.js";
import { launchBrowser } from "./browser.js";

let browser, server, problems;
export let page, app;

export const showing = (text) => `import { connect } from "nematic/char";
const lcd = connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });
lcd.show([${JSON.stringify(text)}]);`;

export const screenText = (text) => page.locator("figure").getByRole("status").filter({ hasText: text }).waitFor();
export const logged = (text) => page.getByRole("log").getByText(text).waitFor();
export const press = (name) => page.getByRole("button", { name, exact: true }).press("Enter");
export const unfold = (name) => page.locator("summary", { hasText: name }).click();

export async function open(path, ...flags) {
  server = await startServer((app = path), ...flags);
  page = await browser.newPage({ hasTouch: true });
  page.setDefaultTimeout(100000);
  problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith(server.url) || problems.push(request.url()));
  await page.goto(server.url);
}

export async function openHello() {
  await open(scratchFile("app.js", showing("Hello")));
  await screenText("Hello");
}

/** Puts another program at the open page's address. */
export async function serveInstead(path) {
  await server.stop();
  server = await startServer((app = path), "--listen", new URL(server.url).port);
}

/** Call this in a `describe`. A test fails if its page threw, or asked another server for anything. */
export function usePage() {
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  afterEach(async () => {
    await page.close();
    await server.stop();
    assert.deepEqual(problems, []);
  });
}
