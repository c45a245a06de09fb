import { spawn } from "node:child_process";
import { once } from "node:events";
import { BIN } from "./cli.js";

/** Runs the built command as a user who presses the reset button when asked to. */
export async function nematicWithButton(press, words, input = "") {
  const child = spawn(process.execPath, [BIN, ...words]);
  const result = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (result.stdout += text));
  child.stderr.on("data", (text) => {
    result.stderr += text;
    if (text.includes("press its reset button")) press();
  });
  child.stdin.end(input);
  const [status] = await once(child, "close");
  return { status, ...result };
}
