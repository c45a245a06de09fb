import type { Bytes } from "../../bus/bytes";
import {
  CHIP_WIDTH,
  PAGES,
  selectCodes,
  SET_PAGE,
  SET_Y,
  type GraphicBus,
  type GraphicWiring,
} from "../../bus/graphic";
import { createStripWriter, type StripWriter } from "./strip-writer";
import { createWordWriter, type WordWriter } from "./word-writer";

// An instruction's word, lowest bit first: the selects, RS low, the data lines, E high, E low, and RS high for the
// data that may follow.
const E_HIGH = 0x100;
const THEN_RS = 0x400;

/** It sends each strip whole, if it changed. Finding the bytes within it that did would take as long. */
export function createPortableGraphicBus(wiring: GraphicWiring): GraphicBus {
  const { rs, e, cs, data } = wiring;
  const selects = selectCodes(wiring);
  /** By their offsets in the frame. */
  const strips: string[] = [];
  let writeInstruction: WordWriter;
  let writeStrip: StripWriter;
  const command = (chip: number, code: number): void =>
    writeInstruction(((code | E_HIGH | THEN_RS) << (cs.length + 1)) | selects[chip]);
  const broadcast = (code: number): void => selects.forEach((_, chip) => command(chip, code));

  for (let index = 0; index < selects.length * PAGES; index++) strips[index * CHIP_WIDTH] = "";

  function flush(sendsAll: boolean, frame: Bytes): void {
    const whole = E.toString(frame);
    // map passes each strip and its offset, which is just what startsWith takes. So the loop is native.
    const isSame = strips.map(sendsAll ? () => false : whole.startsWith.bind(whole));
    // Y comes round to 0 again after each strip.
    broadcast(SET_Y);
    for (let offset = isSame.indexOf(false); offset >= 0; offset = isSame.indexOf(false, offset + 1)) {
      const index = offset / CHIP_WIDTH;
      command(index % selects.length, SET_PAGE | (index / selects.length));
      writeStrip((strips[offset] = whole.substr(offset, CHIP_WIDTH)));
    }
  }

  return {
    update: flush.bind(undefined, false),
    send: flush.bind(undefined, true),
    open: (gapUs) => {
      writeInstruction = createWordWriter(cs.concat(rs, data, e, e, rs, e), gapUs, 0);
      writeStrip = createStripWriter(data, e, gapUs);
    },
    command,
    broadcast,
    held: () => E.toUint8Array(strips.join("")),
  };
}
