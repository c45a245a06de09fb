// Compiles machine/ on first use, so that nothing else needs a compiler or Unicorn.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../board/sent-programs";
import { packageRoot } from "../build/library";
import { InputError } from "../common/input-error";

const FLAGS = ["-O2", "-Wall"];
/** What a compiler says without the library, or with its first version. */
const NO_UNICORN = /unicorn\.h|-lunicorn|library .unicorn|uc_ctl|uc_mmio_map/;

function compile(sources: string[], binary: string): void {
  // Another process may be compiling too: only a finished file gets the final name.
  const partial = `${binary}.${process.pid}`;
  const { error, status, stderr } = spawnSync("cc", [...FLAGS, "-o", partial, ...sources, "-lunicorn"], {
    encoding: "utf8",
  });
  const install = "on Debian or Ubuntu: sudo apt install gcc libunicorn-dev";
  if (error) throw new InputError(`the emulator needs a C compiler named cc, and the Unicorn 2 library (${install})`);
  if (status !== 0 && NO_UNICORN.test(stderr))
    throw new InputError(`the emulator needs the Unicorn 2 library and its headers (${install})`);
  if (status !== 0) throw new InputError(`the emulator did not compile:\n${stderr}`);
  renameSync(partial, binary);
}

/** The path of the emulator's executable, which is compiled once for each version of its source. */
export function emulatorPath(): string {
  if (process.platform === "win32") throw new InputError("the emulator does not run on Windows itself; use WSL");
  const source = join(packageRoot(), "emulator", "machine");
  const files = readdirSync(source).map((name) => join(source, name));
  const hash = createHash("sha256").update(FLAGS.join() + process.arch);
  for (const file of files.sort()) hash.update(readFileSync(file));
  // The cache folder itself is pruned as a list of programs.
  const folder = `${cacheFolder()}-emulator`;
  const binary = join(folder, hash.digest("hex").slice(0, 16));
  if (existsSync(binary)) return binary;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new InputError(`cannot make ${folder} for the emulator (${(error as Error).message}); set XDG_CACHE_HOME`);
  }
  compile(
    files.filter((file) => file.endsWith(".c")),
    binary,
  );
  return binary;
}
