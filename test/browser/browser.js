import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { drawModule } from "../../sim/views/drawing";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

export function launchBrowser() {
  const folders = process.env.PATH.split(delimiter);
  const executablePath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) throw new Error(`These tests need one of ${NAMES.join(", ")} on PATH`);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Types a line into the REPL, and returns the answer. */
export async function type(page, code) {
  await page.getByLabel("Code to run").fill(code);
  await page.keyboard.press("Enter");
  return page.locator("#log .input:not(:has(~ .input)) + div").textContent();
}

/** Waits until the middle of each dot on the canvas has the colour that it has in this screen's picture. */
export function waitForDots(page, screen) {
  const dots = drawModule(screen).boxes.filter(({ radius }) => radius === 0);
  const places = dots.map(({ x, y, width, height, colour }) => [x + width / 2, y + height / 2, `${colour}`]);
  const matches = (text) => {
    const canvas = globalThis.document.querySelector("canvas");
    if (!canvas) return false;
    const context = canvas.getContext("2d");
    const { data, width } = context.getImageData(0, 0, canvas.width, canvas.height);
    const zoom = context.getTransform();
    return JSON.parse(text).every(([x, y, colour]) => {
      const point = zoom.transformPoint({ x, y });
      const start = (Math.floor(point.y) * width + Math.floor(point.x)) * 4;
      return `${data.subarray(start, start + 3)}` === colour;
    });
  };
  return page.waitForFunction(matches, JSON.stringify(places), { polling: 50 });
}
