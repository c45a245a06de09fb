// Works out what an install writes and removes, on either runtime.
import { isPart, offeredIn, shortName, withNeeded, type Library } from "../build/library";
import { fits, noRoom, type Space } from "./space";

/** The library as a board has it. Names are those of modules. */
interface Installed {
  readonly sizes: Map<string, number>;
  readonly space: Space;
  /** Whether the board's copy is that of this release. */
  isCurrent(name: string): Promise<boolean>;
  /** The size that it will have on the board. */
  sizeOf(name: string): number;
}

interface InstallPlan {
  /** In order. */
  write: string[];
  /** Parts that nothing needs any more. They go last, unless the writing needs their room. */
  removeFirst: string[];
  removeLast: string[];
  /** The modules that an install of all has no room for. */
  leftOut: string[];
}

/** What an install did, by module name. */
export interface Changes {
  written: string[];
  removed: string[];
  leftOut: string[];
}

/** What a board gets if the whole library does not fit: the basics, and as many of the next groups as it has room for. */
const BASICS = ["char", "graphic", "modules", "widgets", "expander", "i2c", "HD44780"];
const WITH_SELFTEST = [...BASICS, "selftest"];
const WITH_INTERFACE = [...WITH_SELFTEST, "layout", "menu", "charts", "pictures", "fonts"];

/** Plans for these modules, or for all if there are none, or as many as a small board takes. Throws if they do not fit. */
export async function planInstall(library: Library, wanted: string[], installed: Installed): Promise<InstallPlan> {
  const { sizes, space, sizeOf } = installed;
  const offered = offeredIn(library);
  const present = [...sizes.keys()];
  const current = new Set<string>();
  for (const name of present) if (name in library && (await installed.isCurrent(name))) current.add(name);
  // There is no telling which parts a module from elsewhere needs.
  const hasStranger = present.some((name) => !isPart(name) && !(name in library));
  const sizesOnBoard = (names: string[]): number[] => names.flatMap((name) => sizes.get(name) ?? []);

  function changesFor(names: string[]): { write: string[]; remove: string[]; added: number[]; removed: number[] } {
    // Modules share their parts, so all that the board has are kept of one release.
    const needed = withNeeded([...names, ...offered.filter((name) => sizes.has(name))], library);
    const write = needed.filter((name) => !current.has(name));
    const remove = hasStranger ? [] : present.filter((name) => !needed.includes(name));
    return { write, remove, added: write.map(sizeOf), removed: sizesOnBoard([...write, ...remove]) };
  }

  function canTake(names: string[]): boolean {
    const { added, removed } = changesFor(names);
    return fits(space, added, removed);
  }

  function whatFits(): string | undefined {
    const candidates = offered.filter((name) => canTake([name]));
    if (candidates.every((name) => current.has(name))) return undefined;
    const together: string[] = [];
    for (const name of candidates) if (canTake([...together, name])) together.push(name);
    const others = candidates.filter((name) => !together.includes(name)).map(shortName);
    const instead = others.length === 0 ? "" : `, and in place of some of those: ${others.join(", ")}`;
    return `what fits is "nematic install ${together.map(shortName).join(" ")}"${instead}`;
  }

  const only = (names: string[]): string[] => offered.filter((name) => names.includes(shortName(name)));
  const smaller = [WITH_INTERFACE, WITH_SELFTEST, BASICS].map(only).filter((names) => names.length > 0);
  const choices = wanted.length > 0 ? [wanted] : [offered, ...smaller];
  const { write, remove, added, removed } = changesFor(choices.find(canTake) ?? choices[0]);
  if (!fits(space, added, removed)) throw noRoom(space, added, removed, whatFits());
  const leftOut = wanted.length > 0 ? [] : offered.filter((name) => !write.includes(name) && !current.has(name));
  // With room to spare, a module is written only after its parts, so a cut leaves as much working as can be.
  if (fits(space, added)) return { write, removeFirst: [], removeLast: remove, leftOut };
  // Otherwise files that shrink go first, so that no step needs more room than the end does.
  const growthOf = (name: string): number => sizeOf(name) - (sizes.get(name) ?? 0);
  return { write: write.sort((a, b) => growthOf(a) - growthOf(b)), removeFirst: remove, removeLast: [], leftOut };
}
