import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { openBoard } from "../../build/board/board";
import { scratchFile } from "../support/cli.js";

const CONSOLE = fileURLToPath(new URL("console.lua", import.meta.url));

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

  /** Powers it on, types this, and returns all that it prints. */
  boot(input = "") {
    return execFileSync("lua5.3", [CONSOLE, this.#folder], { input, encoding: "utf8" });
  }

  /** Powers it behind a pseudo-terminal while `use` has the port. console.lua lists the settings. */
  async powered(use, settings = {}) {
    const port = scratchFile("tty");
    const words = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
    const lua = ["lua5.3", CONSOLE, this.#folder, ...words].join(" ");
    const socat = spawn("socat", ["-t0", `PTY,link=${port},raw,echo=0`, `EXEC:${lua}`], { stdio: "ignore" });
    const exit = once(socat, "exit");
    try {
      while (!existsSync(port) && socat.exitCode === null) await sleep(2);
      return await use(port);
    } finally {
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
