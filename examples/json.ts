import { connect } from "nematic/char";

/** Espruino's JSON.parse keeps only the low byte of an escape such as \u20ac. This writes each as UTF-8 first. */
function parseJson(json: string): Record<string, string> {
  const withBytes = json.replace(/\\u....|\\./g, (escape) => {
    const point = escape.length > 2 ? parseInt(escape.slice(2), 16) : 0;
    if (point < 0x80) return escape;
    const last = 0x80 | (point & 0x3f);
    if (point < 0x800) return String.fromCharCode(0xc0 | (point >> 6), last);
    return String.fromCharCode(0xe0 | (point >> 12), 0x80 | ((point >> 6) & 0x3f), last);
  });
  return JSON.parse(withBytes);
}

const lcd = connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] });
const reply = parseJson('{"item":"Caf\\u00e9","price":"2.50 \\u20ac"}');
lcd.show([reply.item, reply.price]);
