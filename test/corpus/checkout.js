import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The folder that an environment variable names. */
export function checkoutOf(variable, repository) {
  const root = process.env[variable];
  if (!root) throw new Error(`Set ${variable} to a checkout of https://github.com/espruino/${repository}`);
  return root;
}

/** The scripts in some folders of a checkout. */
export function scriptsIn(variable, repository, ...folders) {
  const root = checkoutOf(variable, repository);
  return folders.flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith(".js"))
      .map((name) => join(root, folder, name)),
  );
}
