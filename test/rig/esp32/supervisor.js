// What the rig does to the chip through the debugger, at each start. The firmware's own code stays as it is.

/** In the chip's ROM, a loop that waits for the fuses to be read. QEMU takes seconds over it. */
const FUSE_WAIT = 0x4000fcae;
const NOP = [0xf0, 0x20, 0x00];
/** The count of FRC2, the timer behind the firmware's clock. */
const TIMER_COUNT = 0x3ff47024;
/** Where each core asks the other to pause, before it uses the DPORT registers. */
const PAUSE_REQUESTS = [0x3ff000e4, 0x3ff000e8];
/** `entry a1, 32` */
const ENTRY = Buffer.from([0x36, 0x41, 0x00]);
const LONGEST_PROLOGUE = 160;

const word = (value) => new Uint8Array(Uint32Array.of(value).buffer);

/**
 * The firmware calls the ROM's gpio_matrix_out just before it sets a pin. That ends with a store which QEMU ignores.
 * A load of the timer takes its place, in as many instructions, and so the trace has the time of each edge.
 */
const EDGE_PROBE = [
  [0x40009f08, word(TIMER_COUNT)],
  [0x40009f48, [0x2d, 0x04, ...NOP]], // mov.n a2, a4
  [0x40009f50, [0x38, 0x02]], // l32i.n a3, a2, 0
];

/** Gives the program counter at the stop. An interruption on the way puts the time into the trace. */
async function runUntil(gdb, stops) {
  for (;;) {
    const pc = await gdb.run(stops);
    if (pc !== undefined) return pc;
    await gdb.read(TIMER_COUNT, 4);
  }
}

/**
 * The pause works round a fault in the real chip, and deadlocks when the cores take turns. ESP-IDF skips it while two
 * words of RAM are zero, whose address is the first thing that its function loads.
 */
async function turnPausesOff(gdb, pc) {
  const code = await gdb.read(pc - LONGEST_PROLOGUE, LONGEST_PROLOGUE);
  const offset = code.lastIndexOf(ENTRY);
  const entry = pc - LONGEST_PROLOGUE + offset;
  const literal = ((entry + 6) & ~3) + 4 * (code.readUInt16LE(offset + 4) - 0x10000);
  const state = (await gdb.read(literal, 4)).readUInt32LE(0);
  // The pause that has begun must end first.
  await runUntil(gdb, { breakAt: [entry] });
  await gdb.write(state, Buffer.alloc(8));
}

/** Runs the chip for as long as QEMU lives. */
export async function supervise(gdb) {
  for (;;) {
    await runUntil(gdb, { breakAt: [FUSE_WAIT] });
    await gdb.write(FUSE_WAIT, NOP);
    // The boot loader's checksum would fill the trace.
    await gdb.monitor("trace-event memory_region_ops_write off");
    await turnPausesOff(gdb, await runUntil(gdb, { watch: PAUSE_REQUESTS }));
    // Not sooner: QEMU loads the ROM again as the second core starts.
    for (const [address, bytes] of EDGE_PROBE) await gdb.write(address, bytes);
    await gdb.monitor("trace-event memory_region_ops_write on");
  }
}
