import { createBytes, readBytes } from "@platform";
import { sendChanges } from "./changes";
import { DATA, INSTRUCTION, SECOND_CHIP, SENT, type CharacterBus } from "./character";

/** Sends bytes of one kind to the controller that `chip` picks: 0 or SECOND_CHIP. */
export type Stream = (bytes: string, kind: number, chip: number) => void;

/** Makes a character bus out of anything that can send a run of bytes. */
export function createStreamBus(size: number, openStream: (gapUs: number) => Stream): CharacterBus {
  const memory = createBytes(size);
  let stream: Stream;
  const send = (code: number, kind: number): void => stream(String.fromCharCode(code & 0xff), kind, code & SECOND_CHIP);
  return {
    memory,
    send: (code, kind) => send(code, kind),
    open: (gapUs) => {
      stream = openStream(gapUs);
    },
    flush: (from, to, force) => {
      const now = readBytes(memory, from, to - from);
      const before = readBytes(memory, from + SENT, to - from);
      const sendRun = (bytes: string, offset: number): void => {
        send(from + offset, INSTRUCTION);
        stream(bytes, DATA, from & SECOND_CHIP);
      };
      if (force === 1) sendRun(now, 0);
      else if (now !== before) sendChanges(now, before, sendRun);
      memory.set(now, from + SENT);
    },
  };
}
