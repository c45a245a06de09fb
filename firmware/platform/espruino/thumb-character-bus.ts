import { CHARACTER_ROUTINE } from "@thumb";
import { LONGEST_TEXT } from "../../bus/alphabet";
import type { Bytes } from "../../bus/bytes";
import { DDRAM_END, type CharacterBus } from "../../bus/character";
import { layOut, link, type Entry, type Routine } from "./thumb";
import { fromCodes } from "./values";

// Where character.s has things in its memory.
const UNKNOWN_AT = 60;
const DDRAM = 64;
const STAGE = 248;
const DICTIONARY = 376;
const DICTIONARY_END = 823;
const CODE = 824;
// What it can do with the stage's bytes, besides encoding them.
const COMMAND = 0;
const DATA = 1;
const STROBE = 2;

const FORGOTTEN = 0xff;

/** A character bus whose work is done by machine code. As a class, its methods take less RAM than closures would. */
export class ThumbCharacterBus implements CharacterBus, Routine {
  declare _locate: () => number;
  declare _address: number;
  declare _stage: (bytes: string) => void;
  declare _fromStage: Entry;
  /** The dictionary grows downwards, so that the newest entry for a character is found first. */
  declare _newest: number;
  declare update: Entry;
  declare _memory: ArrayBufferLike;
  declare _gapUs: number;

  /** The addresses are E's, RS's and the data lines'. */
  constructor(addresses: number[]) {
    this._newest = DICTIONARY_END;
    this._memory = layOut([0, 0, addresses.shift()!, 0].concat(addresses), CODE, atob(CHARACTER_ROUTINE));
  }

  encode(text: string): number {
    if (this._locate() !== this._address) this.open(this._gapUs);
    this._stage(text);
    return this._fromStage(text.length, this._newest);
  }

  _send(bytes: string, job: number): void {
    if (this._locate() !== this._address) this.open(this._gapUs);
    this._stage(bytes);
    this._fromStage(bytes.length, job);
  }

  command(code: number): void {
    this._send(fromCodes(code), COMMAND);
  }

  data(bytes: string, setAddress?: number): void {
    if (setAddress) this.command(setAddress);
    this._send(bytes, DATA);
  }

  strobe(code: number): void {
    this._send(fromCodes(code), STROBE);
  }

  open(gapUs: number): void {
    [this.update, this._fromStage] = link(this, CODE, gapUs);
    const stage = new Uint8Array(this._memory, STAGE, LONGEST_TEXT) as Bytes;
    // Bound, it takes half the time.
    this._stage = stage.set.bind(stage);
  }

  unknownAt(): number {
    return new Uint8Array(this._memory)[UNKNOWN_AT];
  }

  define(character?: string, cells?: string): void {
    if (!character) return void (this._newest = DICTIONARY_END);
    const entry = E.toString(character.length, character, cells === undefined ? FORGOTTEN : [cells.length, cells]);
    if (this._newest - entry.length < DICTIONARY) this._newest = DICTIONARY_END;
    (new Uint8Array(this._memory) as Bytes).set(entry, (this._newest -= entry.length));
  }

  held(): string {
    return E.toString(new Uint8Array(this._memory, DDRAM, DDRAM_END));
  }

  remember(address: number, cells: string): void {
    (new Uint8Array(this._memory) as Bytes).set(cells, DDRAM + address);
  }
}
