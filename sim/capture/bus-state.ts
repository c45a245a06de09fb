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
  /** The traffic begins with a function set, as after power-on. */
  isCold: boolean;
}

// What speaks against a reading of the strobes.
const SENSELESS = 10;
const SLOW_PAIR = 1;
const UNUSUAL_CHARACTER = 0.25;
/** Jitter alone does not make one gap this much longer than another. */
const CLEARLY_LONGER = 1.1;

function isFunctionSet({ isData, isRead, value }: Strobe): boolean {
  return !isData && !isRead && value >> 5 === 1;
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
    if (isFunctionSet(strobe)) isEightBit = (strobe.value & 0x10) !== 0;
  }
  return doubt;
}

export function inferBusState(strobes: Strobe[]): BusState {
  const firstWrite = strobes.find(({ isRead }) => !isRead);
  const isCold = firstWrite !== undefined && isFunctionSet(firstWrite);
  const usesLowNibble = strobes.some(({ value }) => (value & 0x0f) !== (strobes[0].value & 0x0f));
  if (usesLowNibble) return { isEightBit: true, isMidByte: false, isCold };
  const states = [
    { isEightBit: true, isMidByte: false, isCold },
    { isEightBit: false, isMidByte: false, isCold: false },
    { isEightBit: false, isMidByte: true, isCold: false },
  ];
  const doubts = states.map((state) => doubtOf(strobes, state));
  // A reset sequence fits every state, and only its jitter would choose between them.
  return isCold && doubts[0] < Math.min(...doubts) + SENSELESS
    ? states[0]
    : states[doubts.indexOf(Math.min(...doubts))];
}
