import { GRAPHIC_ROUTINE } from "@thumb";
import type { Bytes } from "../../bus/bytes";
import { ALL_CHIPS, CHIP_WIDTH, PAGES, SET_PAGE, SET_Y, type GraphicBus, type GraphicWiring } from "../../bus/graphic";
import { uses } from "../../uses";
import { bitBandAddresses, layOut, open, type Routine } from "./thumb";
import { createWordWriter, type WordWriter } from "./word-writer";

// These follow graphic.s.
const SELECT_SHIFT = 9;
const SENT_FRAME = 80;

// A word on the portable path: eight data slots, E high, E low. An instruction's has the selects and RS in front,
// and then raises RS for the data that may follow.
const BYTE_E = 0x100;
const THEN_RS = 0x400;

function run(this: Routine, first: number | Bytes, second: number): void {
  if (this._locate!() !== this._address) this.open(this._gapUs!);
  this._call!(typeof first === "number" ? first : E.getAddressOf(first, true), second, 0, this._address!);
}

export function createGraphicBus(wiring: GraphicWiring, frame: Bytes): GraphicBus {
  const { rs, e, cs, data } = wiring;
  const chipCount = cs.length;
  const inverted = uses("csActiveLow") && wiring.csActiveLow ? (1 << chipCount) - 1 : 0;
  const addresses = bitBandAddresses([e].concat(data, rs, cs), wiring);
  // When RAM is fragmented, a frame may not be in one piece.
  if (addresses && E.getAddressOf(frame, true)) {
    const settings = [0, 0, addresses.shift()!, chipCount * CHIP_WIDTH, inverted << SELECT_SHIFT].concat(addresses);
    const codeStart = SENT_FRAME + frame.length;
    const memory = layOut(settings, codeStart, atob(GRAPHIC_ROUTINE));
    const bus: GraphicBus & Routine = { flush: run, send: run, memory, _codeStart: codeStart, open };
    if (uses("verify")) bus.sent = () => bus.memory.subarray(SENT_FRAME, codeStart) as Bytes;
    return bus;
  }

  // The portable path sends each controller's part of a page whole, if it changed. Finding the bytes within it that
  // did would take as long. These two are indexed by the part's offset in the frame.
  const sent: string[] = [];
  const pageWords: number[] = [];
  const words = new Uint16Array(CHIP_WIDTH);
  const wordOf = (code: number, chips: number): number =>
    ((code | BYTE_E | THEN_RS) << (chipCount + 1)) | ((chips ^ inverted) % (1 << chipCount));
  let table: Uint16Array | undefined;
  let writeData: WordWriter;
  let writeInstruction: WordWriter;
  const bus: GraphicBus = {
    open: (gapUs) => {
      writeData = createWordWriter(data.concat(e, e), gapUs, 0);
      writeInstruction = createWordWriter(cs.concat(rs, data, e, e, rs, e), gapUs, 0);
    },
    send: (code, chips) => writeInstruction(wordOf(code, chips)),
    flush: (bytes, amount) => {
      // Not before now, so that a missing display is reported soon.
      if (!table) {
        table = new Uint16Array(256).map((_, byte) => byte | BYTE_E);
        for (let part = 0; part < chipCount * PAGES; part++) {
          pageWords[part * CHIP_WIDTH] = wordOf(SET_PAGE | (part / chipCount), 1 << (part % chipCount));
        }
      }
      const whole = bytes ? E.toString(bytes) : sent.join("");
      // map passes each part and its offset, which is just what startsWith takes. So the loop is native.
      const isSame = amount ? [] : sent.map(whole.startsWith.bind(whole));
      // Y comes round to 0 again after each part.
      bus.send(SET_Y, ALL_CHIPS);
      pageWords.forEach((word, offset) => {
        if (isSame[offset]) return;
        writeInstruction(word);
        E.mapInPlace(E.toArrayBuffer((sent[offset] = whole.substr(offset, CHIP_WIDTH))), words, table!);
        E.mapInPlace(words, words, writeData);
      });
    },
  };
  if (uses("verify")) bus.sent = () => E.toUint8Array(sent.join(""));
  return bus;
}
