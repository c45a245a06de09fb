import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";

const require = createRequire(import.meta.url);

/** EspruinoTools is a set of browser scripts. Loading just those that are named keeps its serial and network parts out. */
export function loadEspruinoTools(scripts: string[], globals: object): void {
  const scope = { console: { log: () => {} }, navigator: {}, atob, btoa, ...globals };
  for (const script of ["core/utils.js", ...scripts]) {
    runInNewContext(readFileSync(require.resolve(`espruino/${script}`), "utf8"), scope);
  }
}
