// What the benchmark shows. Each pair of screens alternates, and a 5 in the first one is the cell that changes alone.
export const ASCII = [
  ["0123456789abcdef", "ABCDEFGHIJKLMNOP"],
  ["ghijklmnopqrstuv", "QRSTUVWXYZ-+*/=!"],
];
export const SPEED = ["Speed   105 km/h", "Gear 4"];
export const RUSSIAN = [
  ["Осталось 5 минут", "Температура воды"],
  ["Влажность в доме", "Давление в котле"],
];
/** The first of those on the Japanese ROM, where it needs more than eight drawn letters. */
export const CROWDED = ["Осталось 5 минут", "Температура воdу"];
/** On the Japanese ROM, `ä ö ü °` are in the ROM, and `Ä Ö ß` are drawn. */
export const GERMAN = [
  ["Tür Ä:    21.5°C", "Öl heiß, Lüfter!"],
  ["Außen:    -3.0°F", "Nächste Prüfung?"],
];
/** On the European ROM, which has all but the accented letters. */
export const GREEK = [
  ["Ακόμη 5 λεπτά...", "Θερμοκρασία αέρα"],
  ["Υγρασία δωματίου", "Πίεση στο λέβητα"],
];
/** Full-width, as it is typed. A voiced one takes two cells. */
export const FULL_WIDTH = [
  ["アト\u30005\u3000フン\u3000デ\u3000カンリョウ", "シバラクオマチクダサイ…"],
  ["オンドヲセッテイシテクダサイ", "ボタンヲオストスタートシマス！"],
];
export const KATAKANA = [
  ["ｱﾄ 5 ﾌﾝ ﾃﾞ ｶﾝﾘｮｳ", "ｼﾊﾞﾗｸｵﾏﾁｸﾀﾞｻｲ..."],
  ["ｵﾝﾄﾞｦｾｯﾃｲｼﾃｸﾀﾞｻｲ", "ﾎﾞﾀﾝｦｵｽﾄｽﾀｰﾄｼﾏｽ!"],
];
