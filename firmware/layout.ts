export type { TextDisplay } from "./layout/api";
export { textGrid } from "./layout/grid";
export { terminal, type Terminal, type TerminalOptions } from "./layout/terminal";
export { wrap } from "./layout/wrap";
