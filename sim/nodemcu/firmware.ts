// The stand-in for NodeMCU's default build for the ESP32.
import { encodeUtf8 } from "../../common/bytes";
import type { Place } from "../../common/place";
import { fromOptions } from "../discovery";
import { describePlace, PROGRAM, type Firmware, type Runtime, type RuntimeParts } from "../runtime";
import { createAdc } from "./adc";
import { isPin } from "./chip";
import { Gpio } from "./gpio";
import { createI2c, nameOfI2c } from "./i2c";
import { Lua, LuaError, type Fengari, type Held } from "./lua";
import { createNode } from "./node";
import { INSTRUCTION_US, Processor, USUAL_PIN_CALL_US } from "./processor";
import { installStandardLibrary } from "./standard-library";
import { SystemLog } from "./system-log";
import { HIGH_PRIORITY, Tasks } from "./tasks";
import { createTmr } from "./tmr";

export interface LuaProgram {
  code: string;
  locate?(line: number): Place | undefined;
}

interface NodemcuHost {
  fengari: Fengari;
  /** The built modules, by the name that a program requires them by. */
  library: Record<string, string>;
  program?: LuaProgram;
  uptimeDays?: number;
}

const PROGRAM_PLACE = new RegExp(`${PROGRAM}:(\\d+): `, "g");

function filesOf(library: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(library).map(([name, text]) => [`${name.replaceAll(".", "/")}.lua`, text]));
}

/** The tables are read in a Lua state of their own, which costs the board nothing. */
function exportsOfModules({ fengari, library }: NodemcuHost): Record<string, unknown> {
  const vm = new Lua(fengari);
  installStandardLibrary(vm, { files: new Map(Object.entries(filesOf(library))), print() {}, noteOptions() {} });
  const exports = vm.call(vm.compile('return require("nematic.modules")', "rom"), [], (results) => results.value(1));
  return Object(exports);
}

function describe({ program }: NodemcuHost, error: unknown): string {
  if (!(error instanceof LuaError)) throw error;
  const lines = [
    ...[...error.message.matchAll(PROGRAM_PLACE)].map(([, line]) => Number(line)),
    ...error.frames.filter(({ chunk }) => chunk === PROGRAM).map(({ line }) => line),
  ];
  const place = lines.map((line) => program?.locate?.(line)).find(Boolean);
  return place ? error.message.replace(PROGRAM_PLACE, "") + describePlace(place) : error.message;
}

/** The prompt takes an expression, or else statements. */
function compileTyped(vm: Lua, code: string): Held {
  try {
    return vm.compile(`return ${code}`, "stdin");
  } catch {
    return vm.compile(code, "stdin");
  }
}

function boot(host: NodemcuHost, parts: RuntimeParts): Runtime {
  const { bench, pinCallUs = USUAL_PIN_CALL_US, files, print, report, note, reset } = parts;
  const processor = new Processor(bench.world.clock, pinCallUs, report);
  const vm = new Lua(host.fengari, (count) => processor.spend(count * INSTRUCTION_US));
  const tasks = new Tasks(processor);
  const chip = { vm, processor, tasks, log: new SystemLog(processor), circuit: bench };
  const gpio = new Gpio(chip);
  const discoverer = {
    nameOf: (pin: unknown) => (isPin(pin) ? `D${pin}` : undefined),
    nameOfI2c,
    readModules: () => exportsOfModules(host),
  };
  const node = createNode(chip, host.uptimeDays ?? 0, reset);
  vm.setGlobals({ adc: createAdc(chip, note), gpio: gpio.module, tmr: createTmr(chip), i2c: createI2c(chip), node });
  const bootNs = processor.clock.ns;
  installStandardLibrary(vm, {
    files,
    print,
    noteOptions: (options) => bench.learn(fromOptions(options ?? {}, discoverer)),
  });
  // The stand-in's own set-up is no work of the board's.
  processor.clock.ns = bootNs;
  const { program } = host;
  if (program) tasks.post(HIGH_PRIORITY, () => vm.call(vm.compile(encodeUtf8(program.code), PROGRAM)));
  else if (files.has("init.lua")) tasks.post(HIGH_PRIORITY, () => vm.call(vm.compile('dofile("init.lua")', "boot")));
  return {
    processor,
    isIdle: () => tasks.isEmpty,
    next: (untilNs) => tasks.next(untilNs),
    evaluate(code) {
      processor.feedWatchdog();
      return vm.call(compileTyped(vm, encodeUtf8(code)), [], (results) => results.value(1));
    },
    checkWatches: () => gpio.checkWatches(),
    describe: (error) => describe(host, error),
  };
}

export function nodemcu(host: NodemcuHost): Firmware {
  return { files: filesOf(host.library), boot: (parts) => boot(host, parts) };
}
