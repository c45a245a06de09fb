import type { Circuit } from "../circuit";
import type { Realm } from "../realm";
import type { RuntimeParts } from "../runtime";
import { restrictBuiltins } from "./builtins";
import { Events } from "./events";
import { formatText } from "./format";
import { createGraphicsClass } from "./graphics";
import { installI2c } from "./i2c";
import { installModules, type ModuleWatcher } from "./modules";
import { installOneWire } from "./one-wire";
import { Pins } from "./pins";
import { Processor } from "./processor";
import { createPromiseClass } from "./promise";
import { installSerial } from "./serial";
import { countSteps } from "./steps";
import { Timekeeper } from "./timekeeper";
import { installUtilities } from "./utilities";
import { installWatches } from "./watches";

const UNSIMULATED =
  "digitalPulse dump edit getSerial load peek8 peek16 peek32 poke8 poke16 reset save " +
  "setBusyIndicator setDeepSleep setSleepIndicator trace url Waveform SPI SPI1 SPI2 SPI3 " +
  "LoopbackA LoopbackB Nucleo ESP32";

export interface BoardParts extends Pick<RuntimeParts, "note" | "report"> {
  realm: Realm;
  circuit: Circuit;
  pinCallUs: number;
  rtcRate?: number;
  /** Storage, which outlives a reset. */
  files: Map<string, string>;
  /** The built program, if there is one. */
  program: string;
  print(line: string): void;
  watchModule: ModuleWatcher;
}

/** The stand-in for Espruino, from one reset to the next. */
export class Board {
  readonly processor: Processor;
  readonly pins: Pins;
  readonly events: Events;
  readonly evaluate: Realm["evaluate"];
  /** Call this after something outside has driven a pin. */
  readonly checkWatches: (ns: number) => void;
  readonly nameOfI2c: (i2c: unknown) => string | undefined;

  constructor({ realm, circuit, pinCallUs, rtcRate, files, program, print, watchModule, ...parts }: BoardParts) {
    const { global } = realm;
    restrictBuiltins(global, realm.sharesPrototypes);
    const processor = (this.processor = new Processor(global, circuit.world.clock, pinCallUs, parts));
    const evaluate = (this.evaluate = countSteps(realm, () => processor.step()));
    this.pins = new Pins(processor, circuit);
    const timekeeper = new Timekeeper(processor.clock, rtcRate);
    this.events = new Events(processor, timekeeper, (code) => evaluate(code, "timer"));
    this.checkWatches = installWatches(processor, this.pins, this.events, circuit.inputs, (code) =>
      evaluate(code, "watch"),
    );
    installUtilities(processor, this.pins, timekeeper, circuit);
    this.nameOfI2c = installI2c(processor, this.pins, circuit);
    installOneWire(processor, this.pins, circuit);
    installSerial(processor, this.events, circuit);
    installModules(processor, files, program, evaluate, watchModule);

    const log = (...values: unknown[]): void => print(values.map(formatText).join(" "));
    const process = { version: "2v29", env: { VERSION: "2v29", BOARD: "NEMATIC_SIM" } };
    Object.assign(global, {
      global,
      process,
      print: log,
      console: { log, debug: log, info: log, warn: log, error: log },
      echo: () => {},
      Promise: createPromiseClass((job) => this.events.queue(job)),
      Graphics: createGraphicsClass({
        global,
        spend: (microseconds) => processor.spend(microseconds),
        unsupported: (name) => processor.unsupported(name),
        note: parts.note,
      }),
    });
    processor.markUnsupported(process, "process.", "memory");
    processor.markUnsupported(global, "", UNSIMULATED);
  }

  /** What Espruino does once the boot code has run. */
  queueInit(): void {
    const global = this.processor.global as { onInit?: unknown; E?: { emit(event: string): void } };
    this.events.queue(() => global.E!.emit("init"));
    this.events.queue(() => typeof global.onInit === "function" && global.onInit());
  }
}
