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
import { strobe, writePins } from "./pins";
import { wait } from "./time";
import { changedSpan } from "./span";
import { createBytes, readBytes } from "./values";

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
  const selects = selectCodes(wiring);
  const command = (chip: number, code: number): void => {
    writePins(cs, selects[chip]);
    write(0, code);
  };
  const flush = (source: Bytes, sendsAll: boolean): void => {
    for (let part = 0; part < selects.length * PAGES; part++) {
      const bytes = readBytes(source, part * CHIP_WIDTH, CHIP_WIDTH);
      if (sendsAll || bytes !== sent[part]) {
        const [from, to] = sendsAll ? [0, CHIP_WIDTH] : changedSpan(bytes, sent[part]);
        command(part % selects.length, SET_PAGE + Math.floor(part / selects.length));
        write(0, SET_Y + from);
        for (let index = from; index < to; index++) write(1, bytes.charCodeAt(index));
        sent[part] = bytes;
      }
    }
  };
  return {
    open: (gapUs) => wait((gap = gapUs)),
    command,
    broadcast: (code) => selects.forEach((_, chip) => command(chip, code)),
    send: (source) => flush(source, true),
    update: (source) => flush(source, false),
    held: () => {
      const bytes = createBytes(frame.length);
      bytes.set(sent.join(""));
      return bytes;
    },
  };
}
