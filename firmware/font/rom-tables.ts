// What the drivers know of each ROM, as readable source. The build packs it: this file never goes onto a board.
// The simulator keeps tables of its own, so that one mistake cannot hide in both.

type Codes = Record<string, number>;

/** Characters at consecutive codes. A space skips a code that the driver must not use. */
function run(firstCode: number, characters: string): Codes {
  const codes = [...characters].map((character, index) => [character, firstCode + index] as const);
  return Object.fromEntries(codes.filter(([character]) => character !== " "));
}

// Escaped, since they cannot be told from the Greek letters in the runs below.
const MICRO_SIGN = "\u00b5";
const OHM_SIGN = "\u2126";
const SUM_SIGN = "\u2211";

/** What the Japanese and Hebrew ROMs share. The gaps are g, j, p, q and y for 5x10 mode, and shapes with no name. */
const JAPANESE_AND_HEBREW: Codes = {
  ...run(0x7b, "{|}→←"),
  ...run(0xe0, "αäβεμσρ √  ˣ¢Ⱡñö"),
  ...run(0xf2, "θ∞ΩüΣπ  千万円÷ █"),
  ...run(0xde, "゛゜"),
  "°": 0xdf,
  ß: 0xe2,
  [MICRO_SIGN]: 0xe4,
  [OHM_SIGN]: 0xf4,
  [SUM_SIGN]: 0xf6,
};

const JAPANESE: Codes = {
  ...JAPANESE_AND_HEBREW,
  ...run(0xa1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"),
  "¥": 0x5c,
  "·": 0xa5,
};

/** 5C is left out: it is ¥ or ¢, by maker. So is the half of the katakana that remains, which can spell little. */
const HEBREW: Codes = {
  ...JAPANESE_AND_HEBREW,
  ...run(0xa0, "אבגדהוזחטיךכלםמןנסעףפץצקרשת"),
};

/** Left out: 5C, which is ¢ or ¥ by maker; the bold x at D5; and the signs on which sources differ, FF among them. */
const CYRILLIC: Codes = {
  ...run(0xa0, "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯ"),
  ...run(0xb2, "бвгёжзийклмнптчшъыьэюя"),
  ...run(0xe0, "ДЦЩдфцщ"),
  "£": 0xcf,
  ...run(0xd9, "↑↓"),
  ...run(0xf0, "¼⅓½¾"),
  ...run(0xfd, "§¶"),
  "↵": 0x7e,
  // The Latin twins of Ё, ё and к.
  Ë: 0xa2,
  ë: 0xb5,
  ĸ: 0xba,
  // The ROM leaves the capital soft sign to Latin b.
  Ь: 0x62,
};

/** Left out: the pieces of tall brackets, sums and integrals at 12-19, 1B, C0 and C1, and the unconfirmed codes. */
const EUROPEAN: Codes = {
  ...run(0x10, "±≡        ≈   ²³"),
  ...run(0x7b, "{|}~⌂"),
  ...run(0x80, "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿"),
  ...run(0xa0, "áíóú¢£¥ ƒ¡ÃãÕõØø˙¨° ´½¼×÷≤≥«»≠√"),
  ...run(0xc2, "∞◸↵↑↓→←┌┐└┘·®©™†§¶"),
  ...run(0xd4, "ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω"),
  ...run(0xf5, "▼▶◀ ↤ ⇥ ━"),
  "\\": 0x5c,
  "•": 0xcd,
  ß: 0xe0,
  [MICRO_SIGN]: 0xea,
  [OHM_SIGN]: 0xde,
  [SUM_SIGN]: 0xda,
  // Cyrillic letters with a Greek or Latin twin.
  Г: 0xd4,
  П: 0xd9,
  Ф: 0xdc,
  ѐ: 0x8a,
  ё: 0x89,
  ї: 0x8b,
};

/** Left out: the unconfirmed AF, B0 and D8; F8, which is drawn like φ; and the bell at 98, which is beyond U+FFFF. */
const A02: Codes = {
  ...run(0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"),
  ...run(0x7b, "{|}~⌂"),
  ...run(0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
  ...run(0x90, "α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩"),
  ...run(0xa0, "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®  ±²³₧μ¶·ω¹º»¼½¾¿"),
  ...run(0xc0, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ× ÙÚÛÜÝÞß"),
  ...run(0xe0, "àáâãäåæçèéêëìíîïðñòóôõö÷ ùúûüýþÿ"),
  "\\": 0x5c,
  [MICRO_SIGN]: 0xb5,
  [OHM_SIGN]: 0x9a,
  [SUM_SIGN]: 0x94,
  Đ: 0xd0,
  // Cyrillic letters with a Greek or Latin twin.
  Г: 0x92,
  Ь: 0x62,
  Ѐ: 0xc8,
  Ё: 0xcb,
  Ї: 0xcf,
  ѐ: 0xe8,
  ё: 0xeb,
  ї: 0xef,
};

/**
 * For each ROM, the code of every character that the driver may send to it, beyond plain ASCII: 20-7A except the
 * backslash, which every ROM holds at its own code.
 */
export const ROM_CODES: Record<"japanese" | "cyrillic" | "european" | "a02" | "hebrew", Codes> = {
  japanese: JAPANESE,
  cyrillic: CYRILLIC,
  european: EUROPEAN,
  a02: A02,
  hebrew: HEBREW,
};
