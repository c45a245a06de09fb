import type { Bytes } from "../../bus/bytes";
import {
  CHIP_WIDTH,
  EVERYTHING,
  LAST_FRAME,
  PAGES,
  SET_PAGE,
  SET_Y,
  type GraphicBus,
  type GraphicWiring,
} from "../../bus/graphic";
import { strobe, writePins } from "./pins";
import { wait } from "./time";
import { changedSpan, createBytes, readBytes } from "./values";

export function createGraphicBus(wiring: GraphicWiring, frame: Bytes): GraphicBus {
  const { rs, e, cs, data } = wiring;
  /** Each controller's part of each page. As strings they take an eighth of the heap that numbers would. */
  const sent: string[] = [];
  let gap = 0;
  const write = (register: number, byte: number): void => {
    gpio.write(rs, register);
    strobe(e, data, byte);
    wait(gap);
  };
  const send = (code: number, chips: number): void => {
    writePins(cs, wiring.csActiveLow === true ? ~chips : chips);
    write(0, code);
  };
  return {
    open: (gapUs) => wait((gap = gapUs)),
    send: (code, chips) => send(code, chips),
    flush: (source, amount) => {
      for (let part = 0; part < cs.length * PAGES; part++) {
        const bytes = source === LAST_FRAME ? sent[part] : readBytes(source, part * CHIP_WIDTH, CHIP_WIDTH);
        if (amount === EVERYTHING || bytes !== sent[part]) {
          const [from, to] = amount === EVERYTHING ? [0, CHIP_WIDTH] : changedSpan(bytes, sent[part]);
          send(SET_PAGE + Math.floor(part / cs.length), 1 << (part % cs.length));
          write(0, SET_Y + from);
          for (let index = from; index < to; index++) write(1, bytes.charCodeAt(index));
          sent[part] = bytes;
        }
      }
    },
    sent: () => {
      const bytes = createBytes(frame.length);
      bytes.set(sent.join(""), 0);
      return bytes;
    },
  };
}
