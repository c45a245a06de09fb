// What the bus cannot tell about a display, as the words of a VCD comment.
import { CharacterDisplay } from "../displays/character-display";
import type { DisplayOptions } from "../displays/create";
import type { Display } from "../displays/display";
import { GraphicDisplay } from "../displays/graphic-display";
import { SetupError } from "../setup-error";
import { printable } from "./capture";

/** The comment's first word. */
export const NOTES_MARK = "nematic-display";

const NOTE =
  /^(?:(?:module|rom)=\w+|(?:cols|rows|oscillatorKHz)=\d+(?:\.\d+)?|(?:split|csActiveLow|backlightActiveLow)=(?:true|false)|csCodes=\d(?:,\d){0,2})$/;

export function notesOn(display: Display): string[] {
  const options: DisplayOptions = {
    module: display.spec.name,
    ...(display instanceof CharacterDisplay && { ...display.geometry, rom: display.spec.rom }),
    ...(display instanceof GraphicDisplay && { csActiveLow: display.isActiveLow, csCodes: display.codes }),
    backlightActiveLow: display.isBacklightActiveLow || undefined,
    oscillatorKHz: display.controllers[0].oscillatorKHz,
  };
  return Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
}

export function optionsFrom(notes: string[]): DisplayOptions {
  const entries = notes.map((note) => {
    if (!NOTE.test(note)) throw new SetupError(`its ${NOTES_MARK} comment has an unknown entry, "${printable(note)}"`);
    const [name, text] = note.split("=");
    if (name === "module" || name === "rom") return [name, text];
    if (name === "csCodes") return [name, text.split(",").map(Number)];
    return [name, /^\d/.test(text) ? Number(text) : text === "true"];
  });
  return Object.fromEntries(entries);
}
