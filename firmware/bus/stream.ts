import { changedSpan, createBytes, NOT_PLAIN, readBytes } from "@platform";
import { ADDRESSED, CODES, FORCED, SECOND_CHIP, SEND, type CharacterBus } from "./character";

/** Sends bytes of one kind to the controller that `chip` picks: 0 or SECOND_CHIP. */
export type Stream = (bytes: string, kind: number, chip: number) => void;

/** Makes a character bus out of anything that can send a run of bytes. */
export function createStreamBus(size: number, openStream: (gapUs: number) => Stream): CharacterBus {
  const memory = createBytes(size);
  let stream: Stream;
  return {
    memory,
    open: (gapUs) => {
      stream = openStream(gapUs);
    },
    write: (job, text, width) => {
      const cell = job % CODES;
      let span = [0, width];
      if (job < SEND) {
        text = text.padEnd(width).slice(0, width);
        if (job < CODES && NOT_PLAIN.exec(text) !== null) return false;
        const before = /* @__INLINE__ */ readBytes(memory, cell, width);
        if (job < FORCED) {
          if (text === before) return true;
          span = changedSpan(text, before);
        }
        memory.set(text, cell);
      }
      const bytes = String.fromCharCode((cell + span[0]) & 0xff) + text.slice(span[0], span[1]);
      stream(bytes, job < SEND ? ADDRESSED : width, cell & SECOND_CHIP);
      return true;
    },
  };
}
