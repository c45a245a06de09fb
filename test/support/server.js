import { spawn } from "node:child_process";
import { once } from "node:events";
import { BIN } from "./cli.js";

/** Starts `nematic sim APP --web`. */
export async function startServer(app, ...flags) {
  const child = spawn(process.execPath, [BIN, "sim", app, "--web", ...flags], { stdio: ["ignore", "pipe", "ignore"] });
  const exit = once(child, "exit");
  const [said] = await Promise.race([once(child.stdout, "data"), exit]);
  const url = /http:\S+/.exec(said)?.[0];
  if (!url) throw new Error(`The server gave no address, but: ${said}`);
  return { url, stop: () => (child.kill(), exit) };
}
