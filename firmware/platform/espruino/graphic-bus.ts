import { GRAPHIC_ROUTINE } from "@thumb";
import type { Bytes } from "../../bus/bytes";
import { sendChanges } from "../../bus/changes";
import { CHIP_WIDTH, PAGES, SET_PAGE, SET_Y, type GraphicBus, type GraphicWiring } from "../../bus/graphic";
import { uses } from "../../uses";
import { bitBandAddresses, loadRoutine } from "./thumb";
import { createWordWriter, type WordWriter } from "./word-writer";

// These follow graphic.s.
const SELECT_SHIFT = 9;
const SENT_FRAME = 80;
const SEND = 2;
/** The bit of a portable word that raises E, after the eight data slots. */
const BYTE_E = 0x100;

export function createGraphicBus(wiring: GraphicWiring, frame: Bytes): GraphicBus {
  const chipCount = wiring.cs.length;
  const inverted = uses("csActiveLow") && wiring.csActiveLow ? 7 : 0;
  const addresses = bitBandAddresses([wiring.e].concat(wiring.data, wiring.rs, wiring.cs), wiring);
  // When memory is fragmented, a frame may not be in one piece.
  if (addresses && E.getAddressOf(frame, true)) {
    const settings = [0, 0, addresses.shift()!, chipCount * CHIP_WIDTH, inverted << SELECT_SHIFT].concat(addresses);
    const routine = loadRoutine(GRAPHIC_ROUTINE, settings, SENT_FRAME + frame.length);
    return {
      open: (gapUs) => routine.open(gapUs),
      send: (code, chips) => routine.send(code | (chips << SELECT_SHIFT), SEND),
      flush: (bytes, force) => routine.flush(E.getAddressOf(bytes, true), +force),
      sent: () => routine.memory.subarray(SENT_FRAME, SENT_FRAME + frame.length) as Bytes,
    };
  }

  // Made at the first flush, so that it does not hold up the report of a missing display.
  let table: Uint16Array | undefined;
  const control = wiring.cs.slice().reverse().concat(wiring.rs);
  /** Each controller's part of each page, in the frame's order. */
  const sent: string[] = [];
  let write: WordWriter;
  const send = (code: number, chips: number): void => {
    digitalWrite(control, (chips ^ inverted) * 2);
    write(code | BYTE_E);
  };
  return {
    send,
    open: (gapUs) => {
      write = createWordWriter(wiring.data.concat(wiring.e, wiring.e), gapUs, 0);
    },
    flush: (bytes, force) => {
      const whole = E.toString(bytes);
      table = table ?? new Uint16Array(256).map((_, byte) => byte | BYTE_E);
      let part = 0;
      const sendRun = (run: string, y: number): void => {
        send(SET_PAGE | (part / chipCount), 1 << (part % chipCount));
        write(SET_Y | BYTE_E | y);
        digitalWrite(wiring.rs, 1);
        const words = new Uint16Array(run.length);
        E.mapInPlace(E.toArrayBuffer(run), words, table!);
        E.mapInPlace(words, words, write);
      };
      for (; part < chipCount * PAGES; part++) {
        const now = whole.substr(part * CHIP_WIDTH, CHIP_WIDTH);
        if (force) sendRun(now, 0);
        else if (now !== sent[part]) sendChanges(now, sent[part], sendRun);
        sent[part] = now;
      }
    },
    sent: () => E.toUint8Array(sent),
  };
}
