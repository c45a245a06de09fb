// Infers how a character controller stood when a capture began, from the strobes that follow.

export interface Strobe {
  ns: number;
  isData: boolean;
  isRead: boolean;
  value: number;
}

export interface BusState {
  isEightBit: boolean;
  /** The first strobe is the second half of a byte. */
  isMidByte: boolean;
  /** The traffic begins with an 8-bit function set, as a reset sequence does. */
  isCold: boolean;
}

const EIGHT_BITS = 0x10;
// What speaks against a reading of the strobes.
const SENSELESS = 10;
const SLOW_PAIR = 1;
const UNUSUAL_CHARACTER = 0.25;
/** Jitter alone does not make one gap this much longer than another. */
const CLEARLY_LONGER = 1.1;

function isFunctionSet({ isData, isRead, value }: Strobe): boolean {
  return !isData && !isRead && value >> 5 === 1;
}

/** Five of these may come before a reset sequence. */
function isZero({ isData, isRead, value }: Strobe): boolean {
  return !isData && !isRead && value >> 4 === 0;
}

function doubtOfPair(high: Strobe, low: Strobe, next: Strobe | undefined): number {
  if (high.isData !== low.isData || high.isRead !== low.isRead) return SENSELESS;
  const isSlow = next !== undefined && low.ns - high.ns > CLEARLY_LONGER * (next.ns - low.ns);
  const isUnusual = high.isData && (high.value < 0x20 || high.value >= 0x80);
  return (isSlow ? SLOW_PAIR : 0) + (isUnusual ? UNUSUAL_CHARACTER : 0);
}

/** How badly the strobes on four data lines fit a state to start from. */
function doubtOf(strobes: Strobe[], { isEightBit, isMidByte }: BusState): number {
  let doubt = 0;
  for (let index = Number(isMidByte); index < strobes.length; index++) {
    const strobe = strobes[index];
    if (isEightBit) doubt += isFunctionSet(strobe) || strobe.isRead ? 0 : SENSELESS;
    else if (++index < strobes.length) doubt += doubtOfPair(strobe, strobes[index], strobes[index + 1]);
    if (isFunctionSet(strobe)) isEightBit = (strobe.value & EIGHT_BITS) !== 0;
  }
  return doubt;
}

export function inferBusState(strobes: Strobe[]): BusState {
  const zeros = strobes.filter(({ isRead }) => !isRead).slice(0, 5);
  if (zeros.length === 5 && zeros.every(isZero)) strobes = strobes.slice(strobes.indexOf(zeros[4]) + 1);
  const firstWrite = strobes.find(({ isRead }) => !isRead);
  const isCold = firstWrite !== undefined && isFunctionSet(firstWrite) && (firstWrite.value & EIGHT_BITS) !== 0;
  const usesLowNibble = strobes.some(({ value }) => (value & 0x0f) !== (strobes[0].value & 0x0f));
  if (usesLowNibble) return { isEightBit: true, isMidByte: false, isCold };
  const wide = { isEightBit: true, isMidByte: false, isCold };
  const narrow = [false, true].map((isMidByte) => ({ isEightBit: false, isMidByte, isCold: false }));
  const states = [...narrow, wide];
  const doubts = states.map((state) => doubtOf(strobes, state));
  const least = Math.min(...doubts);
  // A reset sequence fits every state, and only its jitter would choose between them.
  return isCold && doubtOf(strobes, wide) < least + SENSELESS ? wide : states[doubts.indexOf(least)];
}
