// The scripts beyond the built-in font, as readable source. The build packs each into a module of its own, with the
// fallbacks that build/unicode/ works out for the rest of its ranges.
import { byMember, glyphsOf, type Glyphs } from "./glyphs";
import { GREEK } from "./sheets/greek";
import { HEBREW } from "./sheets/hebrew";
import { KANA } from "./sheets/kana";
import { SCHWA } from "./sheets/schwa";
import { SIGNS } from "./sheets/signs";
import { VIETNAMESE } from "./sheets/vietnamese";

export interface ScriptSource {
  /** The first and last code point of each range that it answers for. */
  ranges: [number, number][];
  glyphs: Glyphs;
  /** Characters that take the dots of another, from any script or from the built-in font. */
  twins?: Record<string, string>;
  /** For the glyphs for which Unicode's data suggests no stand-in, or a misleading one. */
  standIns?: Record<string, string>;
}

// prettier-ignore
export const SCRIPTS = {
  greek: {
    ranges: [[0x370, 0x3ff], [0x1f00, 0x1fff]],
    glyphs: glyphsOf(GREEK),
    twins: byMember({ Г: "Γ", П: "Π", Y: "Υ", Ï: "Ϊ", Ÿ: "Ϋ", ĸ: "κ", ó: "ό" }),
  },
  vietnamese: {
    ranges: [[0x1a0, 0x1a1], [0x1af, 0x1b0], [0x1ea0, 0x1ef9]],
    glyphs: glyphsOf(VIETNAMESE),
  },
  hebrew: {
    ranges: [[0x591, 0x5f4], [0xfb1d, 0xfb4f]],
    glyphs: glyphsOf(HEBREW),
    twins: byMember({ "'": "\u05f3", '"': "\u05f4" }),
  },
  kana: {
    ranges: [[0x3000, 0x30ff], [0x3371, 0x33df], [0xff01, 0xffee]],
    glyphs: glyphsOf(KANA),
    twins: byMember({ "-": "ｰ", "·": "･", "~": "〜", "[": "【", "]": "】", "｢": "『", "｣": "』" }),
    standIns: byMember({ "[": "｢『", "]": "｣』", ".": "･", '"': "ﾞ", "'": "ﾟ" }),
  },
  letters: {
    ranges: [[0x180, 0x19f], [0x1a2, 0x1ae], [0x1b1, 0x2af], [0x460, 0x52f], [0x1e00, 0x1e9f]],
    glyphs: glyphsOf(SCHWA),
    twins: byMember({ Ə: "Ә", ə: "ǝә", H: "Һ", h: "һ", Y: "Ү", Θ: "Ө", θ: "ө" }),
    standIns: byMember({ E: "ƏӘ", e: "əǝә" }),
  },
  symbols: {
    ranges: [[0x2b0, 0x2ff], [0x2000, 0x2bff], [0xfb00, 0xfb06]],
    glyphs: glyphsOf(SIGNS),
    twins: byMember({
      '"': "„", "♥": "❤♡", "♪": "♫♬", "✓": "✔✅", "✗": "✘❌", "★": "☆⭐", "▶": "►", "◀": "◄", "•": "‣∙", "·": "⋅",
      "↑": "⬆", "↓": "⬇", "←": "⬅", "→": "➡➔⇒", Δ: "∆", Σ: "∑",
    }),
    standIns: byMember({
      "^": "↑⬆▲", v: "↓⬇▼√✓✔✅", "/": "↗↙", "<": "≤◀◄⬅↖", ">": "≥▶►➡➔⇒↘", "#": "≠■□", "-": "≈", "%": "‰", "+": "†",
      x: "✗✘❌", o: "○", ".": "⋅", "*": "•‣∙●★☆⭐♥❤♡♪♫♬☀☁❄⚡", "8": "∞", D: "∆", S: "∑",
    }),
  },
} satisfies Record<string, ScriptSource>;

export const SCRIPT_GLYPHS: Glyphs = Object.assign({}, ...Object.values(SCRIPTS).map(({ glyphs }) => glyphs));
