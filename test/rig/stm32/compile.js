import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE_FOLDER = fileURLToPath(new URL("emulator", import.meta.url));
const FLAGS = ["-O2", "-Wall"];

function compile(sources, binary) {
  // Another test process may be compiling too: only a finished file gets the final name.
  const partial = `${binary}.${process.pid}`;
  const { error, status, stderr } = spawnSync("cc", [...FLAGS, "-o", partial, ...sources, "-lunicorn"]);
  if (error) throw new Error("The emulated board needs a C compiler named cc (on Debian: apt install gcc).");
  if (status !== 0 && /unicorn\.h|-lunicorn/.test(stderr)) {
    throw new Error("The emulated board needs the Unicorn 2 CPU emulator (on Debian: apt install libunicorn-dev).");
  }
  if (status !== 0) throw new Error(`The emulated board did not compile:\n${stderr}`);
  renameSync(partial, binary);
}

/** The path of the emulator's executable, which is compiled once for each version of its source. */
export function emulatorPath() {
  const files = readdirSync(SOURCE_FOLDER).map((name) => join(SOURCE_FOLDER, name));
  const hash = createHash("sha256").update(FLAGS.join());
  for (const file of files.sort()) hash.update(readFileSync(file));
  const folder = join(tmpdir(), `nematic-rig-${userInfo().uid}`);
  const binary = join(folder, hash.digest("hex").slice(0, 16));
  if (!existsSync(binary)) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const sources = files.filter((file) => file.endsWith(".c"));
    compile(sources, binary);
  }
  return binary;
}
