// Field cases 23 to 32, for the simulator and for real firmware. Each has a title, code, and the rows that it must leave.
const byByte = (text) =>
  Array.from(Buffer.from(text), (byte) => `lcd.print("\\x${byte.toString(16).padStart(2, "0")}");`).join("");
const needs = (name) => `require("nematic/${name}");`;

export const TEXT_CASES = [
  ["23: Greek", `${needs("greek")} lcd.show(["Θερμοκρασία", "Υγρασία"])`, ["Θερμοκρασία", "Υγρασία"]],
  [
    "23: Greek, with more letters than slots",
    `${needs("greek")} lcd.show(["γδζηλξςτ", "ώ Ψ ΐ"])`,
    ["γδζηλξςτ", "o P i"],
  ],
  ["24: Vietnamese", `${needs("vietnamese")} lcd.show(["Cài đặt cửa sổ"])`, ["Cài đặt cửa sổ"]],
  [
    "24: Vietnamese, with no slot",
    `${needs("vietnamese")} for (var slot = 0; slot < 8; slot++) lcd.createChar(slot, [1]); lcd.show(["Cài đặt cửa sổ"])`,
    ["Cai dat cua so"],
  ],
  [
    "25: full-width kana and forms",
    `${needs("kana")} lcd.show(["プリント ガイド", "おんど\u3000２５％。"])`,
    ["ﾌﾟﾘﾝﾄ ｶﾞｲﾄﾞ", "ｵﾝﾄﾞ 25%｡"],
  ],
  ["26: Hebrew, with its points", `${needs("hebrew")} lcd.show(["שלום", "שָׁלוֹם"])`, ["שלום", "שלום"]],
  [
    "27: marks",
    `${needs("symbols")} lcd.show(["“A” — it’s… 21℃", "CO₂ −5 • ™ ≥ ↑"])`,
    [`"A" - it's... 21`, "CO₂ -5 • TM ≥ ↑"],
  ],
  [
    "28: what has no width, a tab, and pictures",
    `lcd.show(["\ufeffa\u200bb\tc\u00add", "❤️|👩‍💻|👍🏽|🇩🇪🇫🇷|1️⃣"])`,
    ["ab  cd", "?|?|?|??|1"],
  ],
  ["28: a picture that a script has", `${needs("symbols")} lcd.print("❤️!")`, ["♥!"]],
  [
    "29: decomposed letters",
    `${needs("vietnamese")} lcd.show(["cafe\u0301 и\u0306 s\u0326", "e\u0323\u0302 ê\u0323 x\u0301"])`,
    ["café й ş", "ệ ệ x"],
  ],
  ["30: UTF-8, a byte at a time", byByte("Grüße €👩‍💻e\u0301\ufeff."), ["Grüße €?é."]],
  [
    "30: the same, over text that it must leave whole",
    `lcd.show(["0123456789abcdef", "Below"]); lcd.setCursor(14, 0); ${byByte("5€")}`,
    ["0123456789abcd5€", "Below"],
  ],
  ["30: Latin-1 at the end of a call", String.raw`lcd.print("caf\xe9"); lcd.print(" \xabn\xe9\xbb")`, ["café «né»"]],
  [
    "31: failed readings",
    `lcd.print(null); lcd.showAt(3, 0, undefined); lcd.showAt(6, 0, true);
      require("nematic/widgets").bar(lcd, 0, 1, 4, 1); require("nematic/widgets").bar(lcd, 0, 1, 3, NaN)`,
    ["-- -- true", "   █"],
  ],
];
