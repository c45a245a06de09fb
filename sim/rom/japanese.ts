import { type Chart, createRom, dotsByCode } from "./rom";
import { JAPANESE_SHEET } from "./sheets/japanese";

const CHART: Chart = {
  0x50: "PQRSTUVWXYZ[¥]^_",
  0x70: "pqrstuvwxyz{|}→←",
  0xa0: "░｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
  0xb0: "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
  0xc0: "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
  0xd0: "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
  0xe0: "αäβεμσρ░√░░ˣ¢Ⱡñö",
  0xf0: "░░θ∞ΩüΣπ░░千万円÷░█",
};

const STEM_LEFT = [0b10000, 0b10000];
const STEM_RIGHT = [0b00001, 0b00001];
const HOOK = [0b00001, 0b01110];

/** Rows 8 and 9, which only 5x10 mode shows. They are model-drawn: the sheet's source stops at row 7. */
const DESCENDERS: Record<number, readonly number[]> = {
  0xe2: STEM_LEFT, // β
  0xe4: STEM_LEFT, // μ
  0xe6: STEM_LEFT, // ρ
  0xe7: HOOK, // g
  0xea: [0b10010, 0b01100], // j
  0xf0: STEM_LEFT, // p
  0xf1: STEM_RIGHT, // q
  0xf9: HOOK, // y
  0xff: [0b11111, 0b11111], // █
};

const DOTS = dotsByCode(JAPANESE_SHEET);

/** Hitachi A00, AIP31066-001. */
export const JAPANESE = createRom(CHART, (code) => DOTS.get(code)?.concat(DESCENDERS[code] ?? []));
