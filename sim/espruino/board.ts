import type { Circuit } from "../circuit";
import type { Realm } from "../realm";
import type { RuntimeParts } from "../runtime";
import { adoptGlobals } from "./adopt";
import { addExtras } from "./builtin-extras";
import { restrictBuiltins } from "./builtins";
import { installDate } from "./date";
import { installEmitter } from "./emitter";
import { Events } from "./events";
import { createGraphicsClass } from "./graphics";
import { installI2c } from "./i2c";
import { listenersOf } from "./listeners";
import { installModules, type ModuleWatcher } from "./modules";
import { installOneWire } from "./one-wire";
import { Pins } from "./pins";
import { Processor } from "./processor";
import { createPromiseClass } from "./promise";
import { installPulses } from "./pulses";
import { installRandom } from "./random";
import { installSerial } from "./serial";
import { installSpi } from "./spi";
import { countSteps } from "./steps";
import type { Flash } from "./storage";
import { installSystem } from "./system";
import { Timekeeper } from "./timekeeper";
import { installUtilities } from "./utilities";
import { installWatches } from "./watches";

const UNSIMULATED =
  "dump edit getSerial load peek8 peek16 peek32 poke8 poke16 reset trace url Waveform LoopbackA LoopbackB Nucleo ESP32";
const UNSIMULATED_IN_E =
  "FFT asUTF8 asm compiledC convolve dumpFragmentation dumpStr dumpVariables fromUTF8 getClock getConsole " +
  "getErrorFlags getFlags getPowerUsage getSizeOf isUTF8 lockConsole lookupNoCase memoryArea memoryMap pipe reboot " +
  "rebootToDFU setBootCode setClock setConsole setFlags setPassword";

interface BoardParts extends Pick<RuntimeParts, "note" | "report" | "powerOnTime"> {
  realm: Realm;
  circuit: Circuit;
  pinCallUs: number;
  rtcRate?: number;
  flash: Flash;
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

  constructor({ realm, circuit, pinCallUs, rtcRate, flash, program, print, watchModule, ...parts }: BoardParts) {
    const { global } = realm;
    restrictBuiltins(global, realm.sharesPrototypes);
    const processor = (this.processor = new Processor(global, circuit.world.clock, pinCallUs, parts));
    const evaluate = (this.evaluate = countSteps(realm, () => processor.step()));
    this.pins = new Pins(processor, circuit);
    const timekeeper = new Timekeeper(processor.clock, parts.powerOnTime, rtcRate);
    const events = (this.events = new Events(processor, timekeeper, (code) => evaluate(code, "event")));
    const E = new global.Object();
    addExtras(processor);
    installEmitter(processor, E, events);
    installDate(processor, E, () => 1000 * events.readTime());
    installRandom(processor, E);
    installSystem(processor, E, circuit, print);
    installUtilities(processor, E, this.pins);
    this.checkWatches = installWatches(processor, this.pins, events, circuit.inputs);
    installPulses(processor, this.pins);
    this.nameOfI2c = installI2c(processor, this.pins, circuit);
    installSpi(processor, this.pins);
    installOneWire(processor, this.pins, circuit);
    installSerial(processor, events, circuit);
    installModules(processor, flash, program, evaluate, watchModule);
    Object.assign(global, {
      E,
      Promise: createPromiseClass(processor, (job) => events.queue(job)),
      Graphics: createGraphicsClass({
        global,
        spend: (microseconds) => processor.spend(microseconds),
        unsupported: (name) => processor.unsupported(name),
        note: parts.note,
      }),
    });
    processor.markUnsupported(global, "", UNSIMULATED);
    processor.markUnsupported(E, "E.", UNSIMULATED_IN_E);
    Object.assign(E, timekeeper.rtcFunctions);
    adoptGlobals(global);
  }

  /** What Espruino does once the boot code has run, before any timer or event. */
  queueInit(): void {
    const { events } = this;
    const global = this.processor.global as unknown as { onInit?: unknown; E: object };
    events.arrive(() => listenersOf(global.E, "init").forEach((listener) => events.call(listener, [], global.E)));
    events.arrive(() => typeof global.onInit === "function" && events.call(global.onInit, []));
  }
}
