// Reads the tables in this folder, which hold the stand-in and real Espruino to the same answers.
//
//   # Date Date.prototype     starts a group, and names the objects whose members its cases cover
//   > code                    is a case, which runs on a board that has just been reset. More code follows on `| ` lines.
//   @ 0.1 B0=1                drives a pin from outside, so many seconds after power-on
//   text                      is the answer: what is printed, with the code's value, and then the uncaught errors
//   ~ text                    is the stand-in's answer, where that is known to differ
//   // text                   is a comment
import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL(".", import.meta.url);

/** How long a case's callbacks have to run. */
export const CASE_SECONDS = 0.4;

function readTable(file) {
  const cases = [];
  let owners;
  for (const line of readFileSync(new URL(file, FOLDER), "utf8").split("\n")) {
    const [mark, rest, last] = [line.slice(0, 2), line.slice(2), cases.at(-1)];
    if (line === "" || mark === "//") continue;
    if (mark === "# ") owners = rest.split(" ");
    else if (mark === "> ") cases.push({ owners, code: rest, inputs: [], answer: [] });
    else if (mark === "| ") last.code += ` ${rest.trim()}`;
    else if (mark === "~ ") (last.standInAnswer ??= []).push(rest);
    else if (mark === "@ ") {
      const [seconds, pin, level] = rest.split(/[ =]/);
      last.inputs.push({ seconds: Number(seconds), pin, level: Number(level) });
    } else last.answer.push(line);
  }
  return cases;
}

export const TABLES = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".txt"))
  .map((file) => ({ name: file.replace(".txt", ""), cases: readTable(file) }));

/** One line that runs a case, and prints its value or what it throws. `elapsed()` gives the seconds since it began. */
export function programFor({ code }) {
  const run = `(v=>v===undefined||print(v))(eval(${JSON.stringify(code)}))`;
  return `var elapsed=(t=>()=>getTime()-t)(getTime());try{${run}}catch(e){print("throws "+e)}`;
}

export function planInputs({ inputs }, circuit) {
  for (const { seconds, pin, level } of inputs) circuit.inputs.drive(seconds * 1e9, circuit.wire(pin), level);
}

/** A table cannot show blank lines, or spaces at the end of one. */
export function linesOf(text) {
  return text
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean);
}

/** Only a program that the board starts with can show this. */
export const AT_BOOT = {
  code: `setTimeout(print, 0, "timer"); Promise.resolve("event").then(print);
    function onInit() { print("onInit", this === global) }
    E.on("init", function () { print("init", this === E) }); print("code")`,
  answer: ["code", "init true", "onInit true", "timer", "event"],
};
