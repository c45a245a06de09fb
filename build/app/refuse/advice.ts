const ALTERNATIVES: [names: RegExp, advice: string][] = [
  [/^Weak(Map|Set)$/, "use a Map or a Set, and delete what is no longer needed"],
  [/^Symbol$/, "use a string"],
  [/^Big/, "use a number, which is exact up to 2^53"],
  [/Error$/, "use Error"],
  [/^(en|de)codeURI$|^(un)?escape$/, "use encodeURIComponent or decodeURIComponent"],
  [/^Buffer$/, "use Uint8Array"],
  [/^Text(En|De)coder$/, "strings are UTF-8 bytes already: use E.toUint8Array or E.toString"],
  [/^fetch$/, 'use require("http")'],
  [/^performance$/, "use getTime(), in seconds"],
  [/^(queueMicrotask|setImmediate|requestAnimationFrame)$/, "use setTimeout"],
  [/^structuredClone$/, "use JSON.parse(JSON.stringify(value))"],
  [/^window$/, "use globalThis"],
  [/^BYTES_PER_ELEMENT$/, "write the number"],
  [/^(freeze|seal|preventExtensions)$/, 'leave it out; TypeScript has "as const"'],
  [/^hasOwn$/, "use hasOwnProperty"],
  [/^is$/, "use ==="],
  [/^(from|of)$/, "pass an array to the constructor"],
  [/^(codePointAt|fromCodePoint)$/, "strings are bytes: use charCodeAt and String.fromCharCode"],
  [/^trim/, "use trim or replace"],
  [/^(entries|keys|values)$/, "use forEach, or count with a for loop"],
  [/^to(Sorted|Reversed|Spliced)$/, "copy it with [...items], then change the copy"],
  [/^(findLast(Index)?|lastIndexOf|reduceRight)$/, "search from the end with a for loop"],
  [/^to(Precision|Exponential)$/, "use toFixed"],
  [/^toLocale|^to(Date|Time)String$/, "put the text together yourself, as with padStart"],
  [/^localeCompare$/, "compare with < and >"],
  [/^[gs]etUTC/, "use the local methods, with E.setTimeZone"],
  [/^(search|matchAll)$/, "use match, or a regular expression's exec"],
  [/^finally$/, "use then with two functions, or try...finally around await"],
  [/^(any|allSettled)$/, "use Promise.all or Promise.race, or settle a new Promise yourself"],
];

/** What to write in place of a global or a member that Espruino lacks. */
export function adviceFor(name: string): string {
  return ALTERNATIVES.find(([names]) => names.test(name))?.[1] ?? "do without it, or define it in the program";
}
