// The part of app-corpus.js that uses what the build supplies of the standard library.
export const EVERYDAY = {
  "a Map": `
    const key = {}, rooms = new Map<unknown, unknown>([["Küche", 21], [1, "one"], ["1", "text"], [key, 0], [NaN, 5]]);
    log(rooms.size, rooms.get(1), rooms.get("1"), rooms.get(key), rooms.has({}), rooms.get(NaN), rooms.has(true));
    log(rooms.set(undefined, 1).set(null, 2).set(0, 3).set(1, "again").get(undefined), rooms.get(null), rooms.get(false) === undefined);
    log(rooms.delete(key), rooms.delete(key), rooms.delete(NaN), [...rooms.values()], JSON.stringify(rooms), rooms instanceof Map);
    const ages = new Map(Object.entries({ a: 1, b: 2 }));
    for (const [name, age] of ages) log(name, age);
    ages.forEach((age, name, all) => log(name, age, all === ages));
    log(Object.fromEntries(ages), [...new Map(ages)], ages.keys().next().value, Math.max(...ages.values()));
    ages.clear(); log(ages.size, ages.entries().next().done);
    class Counter extends Map { bump(name) { return this.set(name, (this.get(name) ?? 0) + 1); } }
    log([...new Counter().bump("x").bump("x")]);`,
  "a Set, and changes during a loop": `
    const seen = new Set([3, 1, 3, 2, 1.0]), [first, ...others] = seen, later = [];
    log(seen.size, first, others, Array.from(seen, (n) => 2 * n), [...new Set("abca")], new Uint8Array(seen).join(), seen instanceof Map);
    for (const n of seen) { if (n == 3) { seen.delete(1); seen.delete(3); seen.add(9); continue; } later.push(() => n); }
    log(later.map((get) => get()), [...seen.entries()]);
    seen.forEach((n) => { log(n); if (n == 2) { seen.clear(); seen.add(7); } });
    function total(values) { let sum = 0; outer: for (const n of values) for (const m of [1, 2]) { if (m > 1) continue outer; sum += +n; } return sum; }
    log(total(seen), total([1, 2]), total("34"), total(new Uint8Array([5])), (([only]) => only)(seen));
    (async () => { for (const n of seen.add(8)) log(await n); log(await Promise.all(seen)); })();
    setTimeout(() => {}, 500); // The ESP32's rig stops once no timer is left.`,
  "Array.from, flat, flatMap and at": `
    log(Array.from({ length: 3 }, (_, i) => i * i), Array.from("ab"), Array.from(new Uint8Array([1, 2])), Array.of(3), Array.from({ length: 2 }).length);
    const deep = [1, [2, [3, [4]]], []], none = undefined;
    log(deep.flat(), deep.flat(2), deep.flat(Infinity), deep.flat(0), [1, 2].flatMap((n, i) => n > 1 ? [n, [i]] : n));
    const last = (items) => items.at(-1);
    class Grid { at(x, y) { return [x, y]; } corner() { return this.at(0, 0); } }
    log(last([1, 2]), last("xyz"), last(new Uint8Array([7])), last([]) === undefined, [1].at(5) === undefined, [1].at(-5) === undefined, [4, 5].at(-0.5));
    const lcd = { col: 1, move(col) { this.col = col; }, cursor() { return { at: (by) => this.col + by }; } };
    ({ at: lcd.move.bind(lcd) }).at(5); log(lcd.cursor().at(1), Array.from({ length: 20 / 16 }).length);
    log(new Grid().at(1, 2), new Grid().corner(), none?.at(0) === undefined, deep?.at(0));`,
  "the small Number and Math functions": `
    const { isInteger, MAX_VALUE } = Number, near = (x) => Math.round(x * 1e6);
    log([1, 1.5, "1", NaN, Infinity, null].map((x) => [isInteger(x), Number.isSafeInteger(x), Number.isFinite(x), Number.isNaN(x)]), MAX_VALUE > 1);
    log(Number.parseInt("12px", 10), Number.parseFloat("1.5"), 1 + Number.EPSILON > 1, 1 + Number.EPSILON / 2 > 1, Number.MAX_SAFE_INTEGER % 10, Number.isSafeInteger(Number.MIN_SAFE_INTEGER - 1));
    log([2.7, -2.7, 5000000000.5].map(Math.trunc), [1, 8, 1024, 0.25].map(Math.log2), [1000, 100000, 0.01].map(Math.log10), Math.log2(0) < -1e300);
    log(Math.hypot(3, 4) === 5, Math.hypot(60, 80) === 100, Math.hypot(), Math.cbrt(27) === 3, Math.cbrt(-1000) === -10, Math.cbrt(0));
    log([0.5, -0.25, 0].map((x) => [Math.log1p(x), Math.expm1(x), Math.sinh(x), Math.cosh(x), Math.tanh(x), Math.fround(x)].map(near).map((n) => n + 1)), Math.tanh(1000));
    log([0, 1, -1, 65536].map(Math.clz32), Math.imul(-5, 12), Math.imul(0x7fffffff, 0x7fffffff), Math.imul(0x811c9dc5, 16777619));`,
  "Promise.race": `
    const unused = [], never = new Promise((resolve) => unused.push(resolve)), after = (value) => new Promise((resolve) => setTimeout(() => resolve(value), 5));
    Promise.race([never, after("slow"), "at once"]).then(log)
      .then(() => Promise.race([never, Promise.reject("no")])).catch(log)
      .then(() => Promise.race([after(1), after(2)])).then(log);`,
  "counts and ? in regular expressions": String.raw`
    const NUMBER = /^[-+]?\d+(\.\d+)?$/;
    log(["12", "-1.5", "1.", "--1", ""].map((text) => NUMBER.test(text)), /^(on|off)$/i.test("OFF"), /^\d{1,2}:\d{2}$/.test("7:05"), /21°?C/.test("21C"));
    log("a\r\nb\nc".split(/\r?\n/), "T=-3.5 H=40".match(/-?\d+\.?\d*/g), "color colour".replace(/colou?r/g, "x"));
    log("at 12:34".match(/(\d{2}):(\d{2})/).slice(1), "a  b   c".replace(new RegExp(" {2,}", "g"), " "), "ab\ncdefg".match(/.{1,3}/g), "12345".match(/\d{2,3}/g));`,
  "field case 44: a default as compiled packages spell it, and a count of arguments": `
    function step(from) { var by = arguments.length > 1 && arguments[1] !== undefined ? arguments[1] : 1; return from + by; }
    function count(a, b = 5, ...rest) { return [arguments.length, a, b, rest, (() => arguments.length)()]; }
    log(step(1), step(1, 2), count(1), count(1, 2, 3));
    log(Array.prototype.slice.call([1, 2], 1), String.prototype.trim.call(" a "));`,
};
