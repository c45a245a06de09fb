// What a program asks of the board as a whole.
import { decodeUtf8 } from "../../common/bytes";
import type { Circuit } from "../circuit";
import type { Processor } from "./processor";
import { valueText } from "./value-text";

const SUPPLY_VOLTS = 3.3;

export function installSystem(processor: Processor, E: object, circuit: Circuit, print: (line: string) => void): void {
  const { global } = processor;
  const wordsFor = (value: unknown): string =>
    decodeUtf8(typeof value === "string" ? value : valueText(value, { global }));
  const log = (...values: unknown[]): void => print(values.map(wordsFor).join(" "));
  const onlyNotes = (text: string) => (): void => processor.note(text);
  const process = {
    version: "2v29",
    env: Object.assign(new global.Object(), { VERSION: "2v29", BOARD: "NEMATIC_SIM" }),
  };
  processor.markUnsupported(process, "process.", "memory");
  Object.assign(global, {
    global,
    process,
    print: log,
    console: { log, debug: log, info: log, warn: log, error: log },
    save: onlyNotes("save() does nothing here. The program starts afresh at each reset, and onInit runs then."),
    setBusyIndicator: onlyNotes("The pin given to setBusyIndicator is not driven here."),
    setSleepIndicator: onlyNotes("The pin given to setSleepIndicator is not driven here."),
    // There is no typing to echo, and no power to save.
    echo: () => {},
    setDeepSleep: () => {},
  });
  Object.assign(E, {
    enableWatchdog: onlyNotes("The watchdog never restarts the board here."),
    kickWatchdog: () => {},
    getAnalogVRef: () => SUPPLY_VOLTS,
    getTemperature(): number {
      circuit.inputs.catchUp();
      circuit.thermometers.isChipRead = true;
      return circuit.thermometers.celsius;
    },
  });
}
