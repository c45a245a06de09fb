export type { Controls, Heading, Items, Menu, Setting } from "./menu/api";
export { menu } from "./menu/menu";
