import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { openBoard } from "../../board/board";
import { scratchFile } from "../support/cli.js";

const CONSOLE = fileURLToPath(new URL("console.lua", import.meta.url));
/** As in console.lua. */
const [TICK, TICK_MS] = [0xff, 20];
const BOOT_MS = 1000;

for (const [tool, flag] of [
  ["lua5.3", "-v"],
  ["socat", "-V"],
]) {
  if (spawnSync(tool, [flag]).error) throw new Error(`These tests need ${tool}: apt-get install lua5.3 socat`);
}

/** A board's flash, which outlasts each time that it is powered. */
export class MockBoard {
  #folder = scratchFile("flash");

  constructor(files = {}) {
    mkdirSync(this.#folder);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.#folder, encodeURIComponent(name)), text);
  }

  get files() {
    const read = (name) => [decodeURIComponent(name), readFileSync(join(this.#folder, name), "utf8")];
    return Object.fromEntries(readdirSync(this.#folder).map(read));
  }

  #arguments(settings) {
    return [CONSOLE, this.#folder, ...Object.entries(settings).map(([name, value]) => `${name}=${value}`)];
  }

  /** Powers it on, lets a second pass, types this, and returns all that it prints. A busy board is switched off. */
  boot(typed = "", settings = {}, milliseconds = BOOT_MS) {
    const input = Buffer.concat([Buffer.alloc(milliseconds / TICK_MS, TICK), Buffer.from(typed)]);
    return spawnSync("lua5.3", this.#arguments(settings), { input, encoding: "utf8", timeout: 2000 }).stdout;
  }

  /**
   * Powers it behind a pseudo-terminal while `use` has the port, and a function that presses its reset button.
   * console.lua lists the settings.
   */
  async powered(use, settings = {}) {
    const port = scratchFile("tty");
    const socat = spawn("socat", ["-t0", `PTY,link=${port},raw,echo=0`, "STDIO"], {
      stdio: ["pipe", "pipe", "ignore"],
    });
    const exit = once(socat, "exit");
    let lua;
    const switchOff = () => lua?.removeAllListeners("close").kill();
    const reset = () => {
      switchOff();
      // A busy board must not starve the tests beside it.
      lua = spawn("nice", ["lua5.3", ...this.#arguments(settings)], { stdio: ["pipe", "pipe", "inherit"] });
      lua.stdout.on("data", (chunk) => socat.stdin.write(chunk));
      lua.stdin.on("error", () => {});
      lua.on("close", () => socat.kill());
    };
    reset();
    socat.stdin.on("error", () => {});
    socat.stdout.on("data", (chunk) => lua.stdin.write(chunk));
    const clock = setInterval(() => lua.stdin.write(Buffer.of(TICK)), TICK_MS);
    try {
      while (!existsSync(port) && socat.exitCode === null) await sleep(2);
      return await use(port, reset);
    } finally {
      clearInterval(clock);
      switchOff();
      socat.kill();
      await exit;
    }
  }

  /** The same, with the board open as the commands have it. */
  opened(use, settings) {
    return this.powered(async (port) => {
      const board = await openBoard("nodemcu", port);
      return use(board).finally(() => board.terminal.link.close());
    }, settings);
  }
}
