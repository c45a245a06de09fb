// The parts of the standard library that the build supplies, as Espruino code. `%%name%%` stands for another helper.

export const COLLECTIONS = ["Map", "Set"];

/** Each takes its receiver as `this`. */
export const METHODS: Record<string, string> = {
  at: `function (index) {
    index = (index | 0) + (index <= -1 ? this.length : 0);
    if (index >= 0 && index < this.length) return this[index];
  }`,
  flat: `function (depth) {
    var all = [], add = (items, levels) =>
      items.forEach((item) => levels >= 1 && Array.isArray(item) ? add(item, levels - 1) : all.push(item));
    add(this, depth === undefined ? 1 : depth);
    return all;
  }`,
  flatMap: `function (change, self) {
    var all = [];
    this.forEach((item, index) => all.push(change.call(self, item, index, this)));
    return %%flat%%(all).flat();
  }`,
};

/** A whole power must give a whole number, which a quotient of logarithms can miss. */
const logarithm = (constant: string): string => `function (x) {
  var power = Math.log(x) / Math.${constant}, whole = Math.round(power);
  return Math.abs(power - whole) < 1e-14 ? whole : power;
}`;

export const STATICS: Record<string, string> = {
  "Array.from": `function (source, change, self) {
    var all = [], items = %%items%%(source);
    for (var index = 0; index + 1 <= items.length; index++)
      all.push(change ? change.call(self, items[index], index) : items[index]);
    return all;
  }`,
  "Array.of": "function () { return [].slice.call(arguments); }",
  "Promise.race": `function (values) {
    return new Promise((resolve, reject) => {
      for (var value of %%items%%(values)) Promise.resolve(value).then(resolve, reject);
    });
  }`,
  "Number.isInteger": `function (x) { return typeof x == "number" && isFinite(x) && Math.floor(x) == x; }`,
  "Number.isSafeInteger": `function (x) { return typeof x == "number" && Math.floor(x) == x && Math.abs(x) < 9007199254740992; }`,
  "Number.isFinite": `function (x) { return typeof x == "number" && isFinite(x); }`,
  "Number.isNaN": `function (x) { return typeof x == "number" && isNaN(x); }`,
  "Number.parseInt": "parseInt",
  "Number.parseFloat": "parseFloat",
  "Number.EPSILON": "1 / 4503599627370496",
  "Number.MAX_SAFE_INTEGER": "9007199254740991",
  "Number.MIN_SAFE_INTEGER": "-9007199254740991",
  "Math.trunc": "function (x) { return x < 0 ? Math.ceil(x) : Math.floor(x); }",
  "Math.log2": logarithm("LN2"),
  "Math.log10": logarithm("LN10"),
  "Math.log1p":
    "function (x) { var sum = 1 + x; return sum == 1 || x == Infinity ? x : Math.log(sum) * (x / (sum - 1)); }",
  "Math.expm1": "function (x) { return Math.abs(x) < 1e-5 ? x + (x * x) / 2 + (x * x * x) / 6 : Math.exp(x) - 1; }",
  "Math.sinh": "function (x) { return (%%Math_expm1%%(x) - %%Math_expm1%%(-x)) / 2; }",
  "Math.cosh": "function (x) { return (Math.exp(x) + Math.exp(-x)) / 2; }",
  "Math.tanh": "function (x) { var grown = %%Math_expm1%%(2 * Math.min(x, 20)); return grown / (grown + 2); }",
  // One step of Newton's method mends the last bits of Espruino's roots.
  "Math.hypot": `function () {
    var sum = [].slice.call(arguments).reduce((sum, x) => sum + x * x, 0), root = Math.sqrt(sum);
    return sum && isFinite(sum) ? root + (sum / root - root) / 2 : sum;
  }`,
  "Math.cbrt": `function (x) {
    var root = Math.pow(Math.abs(x), 1 / 3) * (x < 0 ? -1 : 1);
    return x && isFinite(x) ? root + (x / (root * root) - root) / 3 : +x;
  }`,
  "Math.fround": "function (x) { return new Float32Array([x])[0]; }",
  "Math.clz32":
    "function (x) { for (var zeros = 32, bits = x | 0; bits; bits = (bits >> 1) & 0x7fffffff) zeros--; return zeros; }",
  "Math.imul":
    "function (a, b) { return (((((a >> 16) * (b & 0xffff) + (a & 0xffff) * (b >> 16)) & 0xffff) << 16) + (a & 0xffff) * (b & 0xffff)) | 0; }",
};

/** `methods` come on top of those that a Map and a Set share. */
const collection = (addOne: string, methods: string): string => `(function () {
  function Collection(source) {
    this.$count = 0;
    this.clear();
    for (var item of %%items%%(source || [])) ${addOne};
  }
  Object.assign(Collection.prototype, %%collection%%, { ${methods} });
  return Collection;
})()`;

const FOR_COLLECTIONS: Record<string, string> = {
  // Each entry has a serial number, by which an iterator finds its place again after a deletion.
  collection: `{
    $find: function (key) {
      return key === key ? this.$keys.indexOf(key) : this.$keys.findIndex((other) => other !== other);
    },
    $put: function (key, value) {
      var at = this.$find(key);
      if (at >= 0) this.$values[at] = value;
      else {
        this.size = this.$keys.push(key);
        this.$values.push(value);
        this.$serials.push(++this.$count);
      }
      return this;
    },
    $walk: function (pick) {
      var all = this, at = 0, serial = 0, isDone = false;
      return {
        $iterator: function () { return this; },
        next: function () {
          while (at > all.size || (at > 0 && all.$serials[at - 1] > serial)) at--;
          isDone = isDone || at == all.size;
          if (isDone) return { value: undefined, done: true };
          serial = all.$serials[at];
          return { value: pick(all.$keys[at], all.$values[at++]), done: false };
        },
      };
    },
    has: function (key) { return this.$find(key) >= 0; },
    "delete": function (key) {
      var at = this.$find(key);
      if (at < 0) return false;
      for (var list of [this.$keys, this.$values, this.$serials]) list.splice(at, 1);
      this.size--;
      return true;
    },
    clear: function () { this.$keys = []; this.$values = []; this.$serials = []; this.size = 0; },
    keys: function () { return this.$walk((key) => key); },
    values: function () { return this.$walk((key, value) => value); },
    entries: function () { return this.$walk((key, value) => [key, value]); },
    forEach: function (visit, self) {
      var all = this, walk = all.$walk((key, value) => visit.call(self, value, key, all));
      while (!walk.next().done);
    },
    toJSON: function () { return {}; },
  }`,
  Map: collection(
    "this.$put(item[0], item[1])",
    `get: function (key) { return this.$values[this.$find(key)]; },
     set: %%collection%%.$put,
     $iterator: %%collection%%.entries`,
  ),
  Set: collection(
    "this.$put(item, item)",
    "add: function (value) { return this.$put(value, value); }, $iterator: %%collection%%.values",
  ),
  // Anything that can be iterated, as something that can be indexed.
  items: `function (source) {
    if (!source.$iterator) return source;
    for (var all = [], walk = source.$iterator(), step; !(step = walk.next()).done; ) all.push(step.value);
    return all;
  }`,
  // The same for a loop, which may change the collection: `$more` adds one item at a time.
  growing: `function (source) {
    if (!source.$iterator) return source;
    var all = [], walk = source.$iterator();
    all.$more = function () { var step = walk.next(); return !step.done && this.push(step.value); };
    return all;
  }`,
};

/** A helper's name is an identifier. */
export const helperName = (title: string): string => title.replace(".", "_");

export const STANDARD_HELPERS: Record<string, string> = {
  // The build sees no types, and a receiver may have its own method of that name.
  ...Object.fromEntries(
    Object.entries(METHODS).map(([name, source]) => [
      name,
      `function (receiver) { return receiver.${name} ? receiver : { ${name}: (${source}).bind(receiver) }; }`,
    ]),
  ),
  ...Object.fromEntries(Object.entries(STATICS).map(([title, source]) => [helperName(title), source])),
  ...FOR_COLLECTIONS,
  // Espruino throws on undefined.
  clearTimer: "function (timer) { if (timer !== undefined) clearTimeout(timer); }",
};
