// Modern programs, by what they show. Each reports through log(), and must report the same in Node and once built.
import vm from "node:vm";
import ts from "typescript";
import { EVERYDAY } from "./everyday-corpus.js";

export const PRELUDE = "function log(){console.log('>>'+JSON.stringify([].slice.call(arguments)))}";

export function reportsIn(output) {
  return output.match(/>>\[.*\]/g) ?? [];
}

/** Runs a script in Node, in a realm that `prepare` may change first, until its timers have run. */
export async function runInNode(code, prepare = () => {}) {
  const lines = [];
  const timers = [];
  const context = vm.createContext({ console: { log: (line) => lines.push(line) }, setTimeout: (f) => timers.push(f) });
  prepare(vm.runInContext("globalThis", context));
  vm.runInContext(`${PRELUDE};${code}`, context);
  do {
    timers.shift()?.();
    await new Promise(setImmediate);
  } while (timers.length > 0);
  return lines;
}

/** What the source reports when nothing but its types is taken away. */
export function expectedReports(source) {
  return runInNode(ts.transpile(source, { target: ts.ScriptTarget.ES2022, alwaysStrict: true }));
}

export const CORPUS = {
  ...EVERYDAY,
  "default and rest parameters": `
    function f(a, b = a + 1, ...rest) { return [a, b, rest]; }
    const g = (a = 1, ...r) => [a, r], h = (...[x, y]) => x + y;
    log(f(1), f(1, undefined, 3, 4), f(1, null), g(), g(5, 6), h(1, 2));
    const o = { v: 2, m(k = this.v) { return ((...n) => n.map((x) => x * this.v * k))(1, 2); } };
    log(o.m(), (function () { return (() => arguments[0])(9); })(7));`,
  destructuring: `
    const { a, b: { c = 3 } = {}, ...others } = { a: 1, d: 4, e: 5 } as any;
    let [x, , y = 9, ...z] = [1, 2, undefined, 4, 5];
    [x, y] = [y, x];
    const [first, ...letters] = "abc", [byte, ...bytes] = new Uint8Array([1, 2, 3]);
    const key = "q", { [key]: q, ...none } = { q: 1 };
    for (const [k, v] of Object.entries({ m: 1, n: 2 })) log(k, v);
    try { throw { code: 7 }; } catch ({ code }) { log(code); }
    const {} = others;
    log(a, c, others, x, y, z, first, letters, byte, bytes, q, none, (({ p }, [r]) => p + r)({ p: 1 }, [2]));`,
  spread: `
    const a = [1, [2]], o = { x: 1, y: 2 };
    class Pair { constructor(public l: number, public r: number) {} }
    log([0, ...a, ...new Uint8Array([3, 4]), ..."hi", [5]], Math.max(...[1, 5], 3), new Pair(...[1, 2]));
    a.push(...[7, 8]);
    log(a, { w: 0, ...o, y: 3, ...null, ...(a.length > 9 && { no: 1 }) }, { ...[4] });`,
  "computed keys, accessors and tagged templates": `
    const k = "a"; let n = 0;
    const o = { [k + 1]: 1, [k]() { return 2; }, get size() { return ++n; }, get [k + "g"]() { return 5; }, default: 4 };
    const tag = (s, ...v) => s.join("|") + v.join() + s.raw.length;
    log(o.a1, o.a(), o.size, o.size, o.ag, o.default, tag\`x\${1}y\${2}\`);`,
  "new operators": `
    const o: any = { a: { f() { return this.v; }, v: 1 }, z: 0 };
    log(o.b?.c.d, o.a?.f(), o.a.g?.(), o?.["z"], o.z ?? 5, o.b ?? 6, 2 ** 3 ** 2, 1_000);
    o.z ||= 4; o.n ??= 5; o.a &&= 6; o.z **= 2; delete o.q?.r;
    try { JSON.parse("{"); } catch { log(o); }`,
  hoisting: `
    log(early(2), later);
    function early(n) { return inner(); function inner() { return n ? early(n - 1) + 1 : 0; } }
    var later = 1;
    function maybe(c) { if (c) { var v = 1; } return v; }
    function assigned() { w = 2; var w; return w; }
    setup(); var count; function setup() { count = (count || 0) + 1; }
    log(maybe(0), maybe(1), assigned(), typeof w, count);`,
  "block scopes": `
    const fs = [];
    for (let i = 0; i < 3; i++) fs.push(() => i);
    for (const v of [4, 5]) { function own() { return v; } fs.push(own); }
    for (const k in { a: 1, b: 2 }) fs.push(() => k);
    { fs.push(() => late); let late = 6; }
    let x = 1; { let x = 2; log(x); }
    for (let i = 0; i < 2; i++) switch (i) { case 0: case 1: const x = i; let u; log(x, u); u = 1; }
    function find() { for (let i = 0; ; i++) { fs.push(() => i); if (i < 1) continue; return i; } }
    log(x, find(), fs.map((f) => f()));`,
  switches: `
    function f(v) { const r = []; switch (v) { case 1: r.push(1); default: r.push("d"); case 2: r.push(2); break; case 3: r.push(3); } return r; }
    let calls = 0; const next = () => ++calls;
    switch (1) { case next(): log("first"); break; case next(): log("second"); }
    for (let i = 0; i < 3; i++) { switch (i) { default: continue; case 1: } log(i); }
    log([1, 2, 3, 4].map(f), calls);`,
  labels: `
    const r = [];
    outer: for (let i = 0; i < 4; i++) {
      for (const j of [0, 1, 2]) { if (j > i) continue outer; if (i == 3) break outer; r.push([i, j]); }
      r.push("end");
    }
    function f(n) {
      for (let i = 0; i < 4; i++) { block: { if (i == 0) break block; if (i == 1) continue; if (i == n) break; r.push("in"); } r.push(i); }
      loop: while (true) { switch (n++) { case 3: continue loop; case 5: break loop; } r.push("n" + n); }
      a: for (;;) { b: do { for (;;) { if (n++ > 7) break a; continue b; } } while (n < 7); r.push("b"); }
    }
    f(3); log(r);`,
  loops: `
    let i = 0, n = 0;
    do if (i) n++; while (++i < 3);
    do for (let j = 0; j < 2; j++) { n++; log(j); } while (i-- > 2);
    function once(stop) { let k = 0; do { log(k); if (stop) break; log("on"); } while (k++ < 1); return k; }
    function pick(c) { let k = 0; switch (c) { case 0: log("a"); break; case 1: do log(k); while (k++ < 1); log("b"); } }
    pick(0); pick(1);
    log(i, n, once(true), once(false));`,
  "a plain class": `
    class Counter {
      static made = 0; static { Counter.made = 10; }
      items = []; #count = 0; static #secret = 3; bump = () => ++this.#count;
      constructor(private step = 1) { Counter.made++; }
      get count() { return this.#twice(); } set count(v) { this.#count = v; }
      #twice() { return this.#count * 2 * this.step; }
      get #half() { return this.#count / 2; } half() { return this.#half; }
      static has(o) { return #count in o; } static get secret() { return Counter.#secret; }
    }
    const a = new Counter(), b = new Counter(5), { bump } = b;
    a.items.push(1); a.count = 4; bump();
    log(a.items, b.items, a.count, b.count, a.half(), Counter.made, Counter.has(a), Counter.has({}), Counter.secret, Object.keys(a).sort());`,
  inheritance: `
    class A { t = ["A"]; constructor(n) { this.t.push(n); } who() { return "A"; } get g() { return this.t.length; } static make() { return new this(0); } static get s() { return this.k; } static k = 3; }
    class B extends A { constructor(n) { super(n + 1); this.t.push("B"); } who() { return super.who() + "B"; } }
    class C extends B { c = 1; who() { return [1].map(() => super.who())[0] + "C"; } delete() { return 1; } ["x" + 1]() { return 2; } }
    const space = { C }; class D extends space.C {}
    const pick = (c) => (c ? class { v() { return 1; } } : class extends A { v() { return 2; } });
    const d = new D(1); D.k = 4;
    log(d.t, d.who(), d.g, d.c, d.delete(), d.x1(), d instanceof A, D.make() instanceof D, D.s, new (pick(0))().v(), d.constructor === D);`,
  errors: `
    class Timeout extends Error { constructor(public ms: number) { super("after " + ms); this.name = "Timeout"; } }
    class Bare extends TypeError {}
    for (const e of [new Timeout(5), new Bare("b"), new TypeError("t"), "text"]) {
      try { throw e; } catch (c) { log(c instanceof Error, c instanceof Timeout, c.message, "" + c, c.ms); } finally { log(0); }
    }`,
  "async functions": `
    const sleep = (ms, v) => new Promise((done) => setTimeout(() => done(v), ms));
    class Job { n = 2; async run(k = 1) { return (await sleep(1, this.n)) * k; } }
    async function fail() { await null; throw new Error("no"); }
    async function main(...names) {
      for (const name of names) log(await sleep(1, name));
      for (let i = 0; i < 3; i++) { if (i == 1) continue; await sleep(1); log((() => i)()); }
      try { await fail(); } catch (e) { log(e.message); } finally { await sleep(1); log("finally"); }
      const [a, b] = await Promise.all([new Job().run(), (async () => 7)()]);
      for (const k in { p: 1 }) switch (await k) { default: log("other"); case "p": log(k); }
      return sleep(1, a + b);
    }
    main("x", "y").then(log).then(fail).catch((e) => log("caught", e.message));
    log("first");`,
  TypeScript: `
    enum Mode { Off, On = 4, Auto } enum Name { A = "a" } const enum Bit { High = 1 << 3 }
    namespace Units { export const ms = 1000; export function twice(n: number) { return 2 * n * ms; } }
    interface Shape { area(): number } abstract class Base<T> { declare tag: T; abstract area(): number; }
    function id(n: number): number; function id(n: any) { return n!; }
    log(Mode.Auto, Mode[4], Name.A, Bit.High, Units.twice(2), id(<number>3), { a: 1 } satisfies object);`,
  "this in arrow functions": `
    const o = { v: [1, 2], k: 3,
      nested() { return () => this.v.map((x) => x + 1); },
      quoted() { return () => \`k=\${this.k}\`; } };
    log(o.nested()(), o.quoted()());`,
  templates: `
    let n = 1;
    log(\`a\${n}\\n\\\\\${n}\\\`\`, \`\\\${n} \${n}\`, \`\${n ? "}" : "{"}!\`, \`\${[n].map((x) => \`<\${x}>\`)}\`, \`two
    lines\t\${n}\`, \`\${undefined}\${null}\${n}$\`, \`$\${n}{\${n}}\`, \`\${n ? "\\"\\n\`" : 0}.\`);`,
  "tokens that Espruino misreads": `
    let i = 4, of = 2; const o = { in: 8, of: 6, a: [1, 2, 3] };
    function f(c) { if (c) { for (;;) log(c); } "ab".split("").forEach((x) => log(x)); }
    function g(s) { try { log(s); } catch (e) { log(e); } /a/.test(s) && log("matched"); }
    f(0); g("a");
    log(i++ / 2, o.in / 2, o.of / of, o.a[(i++, 1)], /[/]/.test("/"), [1].map((print) => print), ((url, E) => url + E)(1, 2));`,
  "order of evaluation": `
    let total = 1; function add() { total = 10; return 1; }
    total += add(); log(total); total = total + add(); log(total);`,
  numbers: `
    log([21.96, 9.996, 0.04, -1.96, 2.6, 7].map((x) => [x.toFixed(), x.toFixed(1), x.toFixed(2)]));
    log(1000, 1e6 / 4, 0.5, 0b101, 0o17, new Array(1000).length, 0xffffffff, 2 ** 31);
    log([12, 16, 0, -1].map((bits) => [(2 ** bits) | 0, Math.pow(-3, bits) | 0, bits ** 2]), [null, 1.96].map((x) => x?.toFixed(1)));`,
  "regular expressions": `
    log("a1b22".match(/\\d+/g), /^(\\w+)=(.*)$/.exec("k=v")[2], "A-b".replace(/[a-z]/gi, (c) => c + c), /cat|dog/.test("a dog"));`,
  "names that are not ASCII": `
    const größe = 2, o = { größe, été() { return 3; } }; class Été { né = 4; où() { return this.né; } }
    log(o.größe, o["größe"], o.été(), new Été().où(), /é|è/.test("è"), "é" === "\\u00e9");`,
};
