// The code by which a run watches its program on the board, through the port of machine/probe.c. It reports in trials,
// which the emulator undoes. What has to stay, such as the wrapper of a `connect`, is weighed, so that it can be taken
// off the RAM in use.
import { DIRECT_LOADER } from "../board/espruino-start";
import { piecesOf } from "../build/library";

const [TEXT, TRY, HOLD] = ["0x40070000", "0x4007f000", "0x4007f004"];

/** A program may have a `process` of its own. */
const MEASURE = "delete global.process,$ram=process.memory()";

/** It runs on Espruino, and lies in the flash after the firmware, where Storage does not list it. */
export const REPORTER = `(function (event, values) {
  function say(text) { poke8(${TEXT}, text); }
  function i2cName(i2c) {
    for (var name in global) if (name.length == 4 && name.startsWith("I2C") && global[name] === i2c) return name;
    return i2c._options ? i2c._options.scl + "," + i2c._options.sda : "";
  }
  function tell(value, depth, only) {
    var type = typeof value;
    if (type == "boolean") return say("" + value);
    if (type == "number") return say('"n' + value + '"');
    if (type == "string") return say('"s' + btoa(value) + '"');
    if (type != "object" || !value || depth > 4) return say("null");
    if (value.writeTo) return say('"i' + i2cName(value) + '"');
    var isList = Array.isArray(value) || !!value.buffer;
    say(isList ? "[" : "{");
    (only || Object.keys(value)).forEach(function (key, index) {
      say((index ? "," : "") + (isList ? "" : JSON.stringify("" + key) + ":"));
      tell(value[key], depth + 1, key == "bus" && ["chip", "i2c", "address", "pins", "inputs"]);
    });
    say(isList ? "]" : "}");
  }
  say("\\n" + event + " ");
  tell(values || [$ram.usage, $ram.total, $ram.blocksize, Object.keys(global["\\xff"].timers).length], 0);
  say("\\n");
  poke8(${TRY}, 0);
})`.replace(/\n */g, "");

export interface Report {
  /** "start", "before" and "after" for what is weighed, "end", or a call such as "nematic/char.connect". */
  event: string;
  /** A call's arguments; or else the blocks in use, their total and size, and the count of timers. */
  values: unknown[];
}

/** A pin or an I2C bus among a call's arguments. */
export class Named {
  constructor(readonly name: string) {}
}

function revive(value: unknown): unknown {
  if (typeof value !== "string") return value ?? undefined;
  const text = value.slice(1);
  if (value[0] === "s") return atob(text);
  return value[0] === "i" || /^[A-H]\d+$/.test(text) ? new Named(text) : Number(text);
}

/** Nothing for a line that was cut short, as by a lack of memory. */
export function readReport(line: string): Report | undefined {
  const [, event, json] = /^(\S+) (.*)$/s.exec(line) ?? [];
  try {
    return { event, values: JSON.parse(json, (_, value) => revive(value)) };
  } catch {
    return undefined;
  }
}

export class Probe {
  /** @param address Where REPORTER is in the board's memory. */
  constructor(private readonly address: number) {}

  /** Starts the stored program, with a console that speaks at once, and shows no banner or prompt. */
  bootCode(time: number | undefined): string {
    const quieten = this.weighed('echo(0);E.setConsole("Serial2");delete global.E');
    // On this chip `setTime` lands up to 0.2 s early, so a second call makes up for that.
    const setClock = time === undefined ? "" : `setTime(${time});setTime(${2 * time}-getTime());`;
    return `${quieten}${setClock}poke8(${TEXT},"start []\\n");${DIRECT_LOADER}`;
  }

  /** To be typed at the console. It clears the line, and is not echoed. A line takes RAM too, so the first is short. */
  get lastQuestion(): string {
    return `\x15\x10${MEASURE}\n\x10${this.report("end")}\n`;
  }

  /** The same for a program that never returns. Ctrl-C stops it in Espruino's debugger, whose `print` takes code. */
  get interruption(): string {
    return `\x03print ${MEASURE}\nprint ${this.report("end")}\n`;
  }

  /** Makes a built program report the calls of these functions, by module. Its lines keep their numbers. */
  watch(program: string, functions: Record<string, string[]>): string {
    const { statements, own } = piecesOf(program);
    const watched = statements.map((statement) => {
      const name = /^Modules\.addCached\("([^"]+)"/.exec(statement)?.[1];
      if (name === undefined || !Object.hasOwn(functions, name)) return statement;
      const wrapping = functions[name].map((key) => this.wrapping(name, key)).join(";");
      return `${statement.trimEnd()}${this.weighed(wrapping)}\n`;
    });
    return watched.join("") + own;
  }

  private wrapping(name: string, key: string): string {
    const wrapper = `function(){${this.report(`${name}.${key}`, "arguments")};return f.apply(this,arguments)}`;
    return `(function(f){if(f)require("${name}").${key}=${wrapper}})(require("${name}").${key})`;
  }

  /** A program may have an `E` of its own. */
  private report(event: string, values = "0"): string {
    const reporter = `eval(E.memoryArea(${this.address},${REPORTER.length}))`;
    return `poke8(${TRY},1);if(peek8(${TRY}))delete global.E,${reporter}("${event}",${values})`;
  }

  private weighed(code: string): string {
    const weigh = (event: string): string => this.report(event, `(${MEASURE},0)`);
    return `poke8(${HOLD},1);${weigh("before")};${code};${weigh("after")};poke8(${HOLD},0);`;
  }
}
