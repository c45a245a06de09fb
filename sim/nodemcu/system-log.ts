import type { Processor } from "./processor";

/** Ten bits at 115200 baud. */
const BYTE_NS = 10e9 / 115200;
const FIFO_BYTES = 128;

/** What ESP-IDF's log on the console's UART costs. Its text is no part of the program's output. */
export class SystemLog {
  isOn = true;
  /** When the last byte will have left. */
  private sentNs = 0;

  constructor(private readonly processor: Processor) {}

  /** Returns once the line's end is in the UART's FIFO. */
  write(byteCount: number): void {
    if (!this.isOn) return;
    const { processor } = this;
    this.sentNs = Math.max(this.sentNs, processor.clock.ns) + byteCount * BYTE_NS;
    const blockedNs = this.sentNs - FIFO_BYTES * BYTE_NS - processor.clock.ns;
    if (blockedNs <= 0) return;
    // The idle task runs meanwhile.
    processor.feedWatchdog();
    processor.wait(blockedNs);
  }
}
