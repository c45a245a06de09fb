// Installs the package as a user does, outside the checkout, and leaves the checkout's dist/ alone.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
export const BOARD_MODULES = [
  "char",
  "graphic",
  "modules",
  "widgets",
  "layout",
  "menu",
  "charts",
  "i2c",
  "HD44780",
  "selftest",
];
export const STALE_FILES = ["dist/host/stale.js", "dist/espruino/stale.js", "dist/nodemcu/nematic/stale.lua"];

const scratch = mkdtempSync(join(tmpdir(), "nematic-package-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function write(folder, file, text, mode) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), text, { mode });
}

/** A user's environment: every compiler fails, and nothing that `npm run` adds leads back to the checkout. */
function createEnvironment() {
  const compilers = join(scratch, "compilers");
  for (const name of ["cc", "c++", "gcc", "g++", "clang", "clang++", "make", "python", "python3"]) {
    write(compilers, name, "#!/bin/sh\nexit 127\n", 0o755);
  }
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  const isFromNpmRun = (name) => /^npm_(package_|lifecycle_|config_local_prefix)/.test(name);
  const kept = Object.entries(process.env).filter(([name]) => !isFromNpmRun(name));
  return { ...Object.fromEntries(kept), PATH: [compilers, ...path].join(delimiter), CC: "cc", CXX: "c++" };
}
const env = createEnvironment();

export function run(folder, command, ...words) {
  return spawnSync(command, words, { cwd: folder, env, encoding: "utf8", maxBuffer: Infinity });
}

/** Returns what the command printed. */
export function succeed(folder, ...words) {
  const { status, stdout, stderr, error } = run(folder, ...words);
  assert.equal(status, 0, `${words.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** The working tree, without what git ignores. */
export function copySources(name) {
  const folder = join(scratch, name);
  const files = succeed(CHECKOUT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((file) => file !== "" && existsSync(join(CHECKOUT, file)))) {
    cpSync(join(CHECKOUT, file), join(folder, file));
  }
  return folder;
}

function install(name, source) {
  const folder = join(scratch, name);
  write(folder, "package.json", '{ "type": "module" }');
  succeed(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  cpSync(join(folder, "node_modules/nematic/examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

function once(create) {
  let folder;
  return () => (folder ??= create());
}

/** Each of these returns the folder of a project that has the package, and a copy of its examples. */
export const fromTarball = once(() => {
  const sources = copySources("sources");
  symlinkSync(join(CHECKOUT, "node_modules"), join(sources, "node_modules"));
  for (const file of STALE_FILES) write(sources, file, "");
  succeed(sources, "npm", "pack");
  const tarball = readdirSync(sources).find((file) => file.endsWith(".tgz"));
  return install("from-tarball", join(sources, tarball));
});

export const fromGit = once(() => {
  const repository = copySources("repository");
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  succeed(repository, "git", "init");
  succeed(repository, "git", "add", ".");
  succeed(repository, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Snapshot");
  return install("from-git", `git+${pathToFileURL(repository)}`);
});
