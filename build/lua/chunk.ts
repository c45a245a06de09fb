import type { Place } from "../../common/place";

/** The Lua of one file. */
export interface Chunk {
  code: string;
  /** The source of each of its lines, if that is in a file of the user's. */
  places?: (Place | undefined)[];
}

/** A user's program as Lua, without the library. */
export interface LuaApp {
  main: Chunk;
  /** What it brings along, by the name that it is required by. */
  modules: Record<string, Chunk>;
  files: string[];
  warnings: string[];
}
