export type { Bus } from "./bus/adapter";
export type { CharacterDisplay, Field, Mode, Options } from "./char/api";
export { connect } from "./char/connect";
