import { InputError } from "../common/input-error";

/** docs/boards.md says what the ones before it lack. */
const OLDEST_ESPRUINO = "2v26";

/** A build between releases, such as 2v25.396, counts as the release before it. */
function rankOf(version: string): number {
  const [, major, minor] = /^(\d+)v(\d+)/.exec(version) ?? [];
  return 1000 * Number(major) + Number(minor);
}

/** A version that cannot be read, as a build of one's own may have, passes. */
export function checkVersion(version: string): void {
  if (rankOf(version) < rankOf(OLDEST_ESPRUINO))
    throw new InputError(
      `the board has Espruino ${version}, and nematic needs ${OLDEST_ESPRUINO} or later; update its firmware`,
    );
}
