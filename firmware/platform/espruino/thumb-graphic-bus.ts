import { GRAPHIC_ROUTINE } from "@thumb";
import type { Bytes } from "../../bus/bytes";
import { CHIP_WIDTH, PAGES, type GraphicBus } from "../../bus/graphic";
import { layOut, link, type Entry, type Routine } from "./thumb";

// These follow graphic.s.
const SELECT_SHIFT = 9;
const HELD_FRAME = 80;
const ALL_CHIPS = 7;

/** A graphic bus whose work is done by machine code. As a class, its methods take less RAM than closures would. */
export class ThumbGraphicBus implements GraphicBus, Routine {
  declare _locate: () => number;
  declare _address: number;
  declare _flush: Entry;
  declare _command: Entry;
  declare _memory: ArrayBufferLike;
  declare _codeStart: number;
  declare _gapUs: number;

  /** The addresses are E's, the data lines', RS's and the selects'. */
  constructor(addresses: number[], chipCount: number, isActiveLow: boolean) {
    const width = chipCount * CHIP_WIDTH;
    const settings = [0, 0, addresses.shift()!, width, isActiveLow ? ALL_CHIPS << SELECT_SHIFT : 0].concat(addresses);
    this._memory = layOut(settings, (this._codeStart = HELD_FRAME + width * PAGES), atob(GRAPHIC_ROUTINE));
  }

  /** Only this class passes `sendsAll`. */
  update(frame: Bytes, sendsAll?: 1): void {
    if (this._locate() !== this._address) this.open(this._gapUs);
    this._flush(E.getAddressOf(frame, true), sendsAll ?? 0);
  }

  send(frame: Bytes): void {
    this.update(frame, 1);
  }

  /** Only this class leaves out `chip`. */
  command(chip: number | undefined, code: number): void {
    if (this._locate() !== this._address) this.open(this._gapUs);
    this._command(code, chip === undefined ? ALL_CHIPS : 1 << chip);
  }

  broadcast(code: number): void {
    this.command(undefined, code);
  }

  open(gapUs: number): void {
    [this._command, this._flush] = link(this, this._codeStart, gapUs);
  }

  held(): Bytes {
    return new Uint8Array(this._memory, HELD_FRAME, this._codeStart - HELD_FRAME) as Bytes;
  }
}
