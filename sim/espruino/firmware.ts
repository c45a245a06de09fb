import { encodeUtf8 } from "../../common/bytes";
import type { Locate, Place } from "../../common/place";
import type { Realm } from "../realm";
import { describePlace, PROGRAM, type Firmware, type Runtime, type RuntimeParts } from "../runtime";
import { Board } from "./board";
import { formatText } from "./format";
import { USUAL_PIN_CALL_US } from "./processor";
import { withoutSteps, withSteps } from "./steps";
import { exportsOfModules, watchLibrary } from "./watch-library";

export interface EspruinoHost {
  createRealm(): Realm;
  /** The built modules, by name. */
  library: Record<string, string>;
  program?: { code: string; locate?: Locate };
  /** See Timekeeper. */
  rtcRate?: number;
}

function placeOf({ program }: EspruinoHost, realm: Realm, error: unknown): Place | undefined {
  const frames = String(Object(error).stack).matchAll(new RegExp(`${PROGRAM}:(\\d+):(\\d+)`, "g"));
  const lines = withSteps(program?.code ?? "", realm).split("\n");
  const locate = (line: number, column: number): Place | undefined =>
    program?.locate?.(line, withoutSteps(lines[line - 1]?.slice(0, column) ?? "").length);
  return [...frames]
    .map(([, line, column]) => locate(Number(line) - (realm.addedLines ?? 0), Number(column)))
    .find(Boolean);
}

function boot(host: EspruinoHost, parts: RuntimeParts): Runtime {
  const { bench, pinCallUs = USUAL_PIN_CALL_US, files, print, note, report, powerOnTime } = parts;
  const realm = host.createRealm();
  const board: Board = new Board({
    realm,
    circuit: bench,
    pinCallUs,
    rtcRate: host.rtcRate,
    flash: { files, unlisted: host.program ? Object.keys(host.library) : [] },
    powerOnTime,
    note,
    report,
    program: host.program?.code ?? "",
    watchModule: watchLibrary({
      nameOf: (pin) => board.pins.find(pin)?.name,
      nameOfI2c: (i2c) => board.nameOfI2c(i2c),
      readModules: () => exportsOfModules(host.library),
      found: (attachment) => bench.learn(attachment),
    }),
    print: (line) => (board.processor.spend(USUAL_PIN_CALL_US), print(line)),
  });
  const { program } = host;
  if (program) board.events.arrive(() => board.evaluate(program.code, PROGRAM));
  board.queueInit();
  return {
    processor: board.processor,
    isIdle: () => board.events.isIdle,
    next: (untilNs) => (board.processor.begin(), board.events.next(untilNs)),
    evaluate: (code) => (board.processor.begin(), board.evaluate(encodeUtf8(code), "prompt")),
    checkWatches: board.checkWatches,
    describe: (error) => formatText(error) + describePlace(placeOf(host, realm, error)),
  };
}

export function espruino(host: EspruinoHost): Firmware {
  return { files: host.library, boot: (parts) => boot(host, parts) };
}
