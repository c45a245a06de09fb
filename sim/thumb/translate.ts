// Turns one Thumb-1 instruction into JavaScript. Registers are r0-r7, sp and lr. The flags are c and v;
// N and Z are read from `result`.

export interface Translation {
  code: string;
  size: number;
  /** Where it may go, besides the next instruction. */
  target?: number;
  /** Whether the next instruction can follow it, at once or after a call. */
  continues: boolean;
}

const CONDITIONS = ["result===0", "result!==0", "c", "!c", "result<0", "result>=0", "v", "!v"].concat(
  ["c&&result!==0", "!c||result===0", "(result<0)===v", "(result<0)!==v"],
  ["result!==0&&(result<0)===v", "result===0||(result<0)!==v"],
);

const signed = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);
const logical = (target: string, value: string): string => `${target}=result=(${value})|0;`;

function add(target: string | undefined, a: string, b: string, carry: string): string {
  const sum = `a=${a};b=${b};wide=(a>>>0)+(b>>>0)+${carry};result=wide|0;c=wide>4294967295;v=((a^result)&(b^result))<0;`;
  return target === undefined ? sum : `${sum}${target}=result;`;
}

const subtract = (target: string | undefined, a: string, b: string): string => add(target, a, `~${b}`, "1");

function shift(kind: number, target: string, value: string, amount: string): string {
  const [shifted, lastOut] = [
    ["b>31?0:a<<b", "b<=32&&(a<<b-1)<0"],
    ["b>31?0:a>>>b", "b<=32&&(a>>>b-1&1)===1"],
    ["a>>Math.min(b,31)", "(a>>Math.min(b-1,31)&1)===1"],
  ][kind];
  return `a=${value};b=${amount};if(b>0)c=${lastOut};${logical(target, shifted)}`;
}

function arithmetic(operation: number, d: string, s: string): string | undefined {
  return [
    logical(d, `${d}&${s}`),
    logical(d, `${d}^${s}`),
    ...[0, 1, 2].map((kind) => shift(kind, d, d, `${s}&255`)),
    add(d, d, s, "(c?1:0)"),
    add(d, d, `~${s}`, "(c?1:0)"),
    undefined,
    `result=${d}&${s};`,
    subtract(d, "0", s),
    subtract(undefined, d, s),
    add(undefined, d, s, "0"),
    logical(d, `${d}|${s}`),
    logical(d, `Math.imul(${d},${s})`),
    logical(d, `${d}&~${s}`),
    logical(d, `~${s}`),
  ][operation];
}

function access(isLoad: boolean, bytes: number, register: string, address: string): string {
  return isLoad ? `${register}=load${bytes}(${address});` : `store${bytes}(${address},${register},count);`;
}

function pushOrPop(word: number): string {
  const isPop = (word & 0x800) !== 0;
  const registers = [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => word & (1 << bit)).map((bit) => `r${bit}`);
  if (word & 0x100) registers.push(isPop ? "pc" : "lr");
  const moves = registers.map((register, index) => access(isPop, 4, register, `sp+${4 * index}`)).join("");
  const bytes = 4 * registers.length;
  return isPop ? `${moves}sp+=${bytes};${word & 0x100 ? "continue;" : ""}` : `sp-=${bytes};${moves}`;
}

function straight(word: number): string | undefined {
  const [d, s, m, high] = [0, 3, 6, 8].map((place) => `r${(word >> place) & 7}`);
  const [five, eight] = [(word >> 6) & 31, word & 0xff];
  const isLoad = (word & 0x800) !== 0;
  const variant = (word >> 11) & 3;
  if (word >> 11 === 0b00011) {
    const operand = word & 0x400 ? `${(word >> 6) & 7}` : m;
    return word & 0x200 ? subtract(d, s, operand) : add(d, s, operand, "0");
  }
  if (word >> 13 === 0b000) return shift(variant, d, s, `${five === 0 && variant > 0 ? 32 : five}`);
  if (word >> 13 === 0b001) {
    const value = `${eight}`;
    return [
      logical(high, value),
      subtract(undefined, high, value),
      add(high, high, value, "0"),
      subtract(high, high, value),
    ][variant];
  }
  if (word >> 10 === 0b010000) return arithmetic((word >> 6) & 15, d, s);
  if (word >> 12 === 0b0101 && !(word & 0x200)) return access(isLoad, word & 0x400 ? 1 : 4, d, `${s}+${m}`);
  if (word >> 12 === 0b0110) return access(isLoad, 4, d, `${s}+${4 * five}`);
  if (word >> 12 === 0b0111) return access(isLoad, 1, d, `${s}+${five}`);
  if (word >> 12 === 0b1001) return access(isLoad, 4, high, `sp+${4 * eight}`);
  if ((word & 0xf600) === 0xb400) return pushOrPop(word);
  return undefined;
}

/** `at` is an offset in the code, and `pc` holds one too. Returns undefined for an instruction that is not covered. */
export function translate(word: number, next: number, at: number): Translation | undefined {
  const jump = (target: number): string => `{pc=${target};continue;}`;
  if (word === 0x4770) return { code: "pc=lr;continue;", size: 2, continues: false };
  if (word >> 12 === 0b1101 && ((word >> 8) & 15) < CONDITIONS.length) {
    const target = at + 4 + 2 * signed(word, 8);
    return { code: `if(${CONDITIONS[(word >> 8) & 15]})${jump(target)}`, size: 2, target, continues: true };
  }
  if (word >> 11 === 0b11100) {
    const target = at + 4 + 2 * signed(word, 11);
    return { code: jump(target), size: 2, target, continues: false };
  }
  if (word >> 11 === 0b11110 && next >> 11 === 0b11111) {
    const target = at + 4 + 2 * signed(((word & 0x7ff) << 11) | (next & 0x7ff), 22);
    return { code: `lr=${at + 4};${jump(target)}`, size: 4, target, continues: true };
  }
  let code = straight(word);
  if (code === undefined) return undefined;
  // "sub r, #1; bgt" back to it is a delay loop. All its turns but the last are only counted.
  if ((word & 0xf8ff) === 0x3801 && next === 0xdcfd) {
    const turns = `r${(word >> 8) & 7}`;
    code = `if(${turns}>1){count+=2*(${turns}-1);${turns}=1;}${code}`;
  }
  return { code, size: 2, continues: word >> 8 !== 0xbd };
}
