export type { Picture } from "./canvas";
export type { GraphicDisplay, Options } from "./graphic/api";
export { connect } from "./graphic/connect";
