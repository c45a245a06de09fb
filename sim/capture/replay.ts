import type { Surroundings, Transfer } from "../controllers/port";
import { CharacterDisplay } from "../displays/character-display";
import { createDisplay, type DisplayOptions } from "../displays/create";
import type { Display } from "../displays/display";
import { GraphicDisplay } from "../displays/graphic-display";
import { Screen } from "../screen";
import { SetupError } from "../setup-error";
import { moduleNamed } from "../specs";
import { formatDuration, Referee, RULES, type Rule, type Violation } from "../violations";
import type { Capture } from "./capture";
import { matchChannels, matchI2c, type Sources } from "./channels";
import { Edges } from "./edges";
import { decodeI2c, ownMap, type I2cOptions } from "./i2c";
import { CharacterKnowledge, GraphicKnowledge, type Knowledge } from "./knowledge";
import { optionsFrom } from "./notes";
import { Player } from "./player";
import { survey, type Survey } from "./survey";

interface ReplayOptions extends DisplayOptions, I2cOptions {
  /** A channel's name, "gnd", "vcc" or "float" for each line that has no usual name. */
  pins?: Record<string, string>;
  /** Seconds, as the capture counts them. */
  at?: number;
  onTransfer?: (transfer: Transfer) => void;
}

export interface Replay {
  screen: Screen;
  /** Seconds. */
  time: number;
  resolutionNs: number;
  violations: Violation[];
  counts: Referee["counts"];
  warnings: { time: number; message: string; rule?: Rule }[];
  /** The rules that the capture can show neither kept nor broken. */
  unjudged: Rule[];
  assumptions: string[];
  /** Shaped like the rows, with `?` where the capture does not tell what shows. Empty if it tells everything. */
  unknown: string[];
}

const FASTEST_CHARACTER_KHZ = 350;
const FASTEST_GRAPHIC_KHZ = 400;
/** Floating-point seconds may fall just short of the nanosecond that they name. */
const ROUNDING_NS = 1e-3;

/** What the user states wins over what the file notes. */
function displayOptions(capture: Capture, stated: DisplayOptions): DisplayOptions {
  const noted = optionsFrom(capture.notes ?? []);
  if (stated.module !== undefined && stated.module !== noted.module) delete noted.rom;
  if (stated.cols !== undefined || stated.rows !== undefined) delete noted.split;
  return { ...noted, ...Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== undefined)) };
}

function makeDisplay(world: Surroundings, options: DisplayOptions, sources: Sources): Display {
  const display = createDisplay(world, { ...(sources.has("e2") && { cols: 40, rows: 4 }), ...options }, [
    ...sources.keys(),
  ]);
  if (options.oscillatorKHz !== undefined) return display;
  // Only what the quickest legal chip would lose is certainly lost.
  display.setOscillator(display instanceof GraphicDisplay ? FASTEST_GRAPHIC_KHZ : FASTEST_CHARACTER_KHZ);
  if (display instanceof GraphicDisplay) for (const controller of display.controllers) controller.busyClocks = 1;
  return display;
}

function setupAssumptions(display: Display, options: DisplayOptions, sources: Sources): string[] {
  const notes = sources.has("rw") ? [] : ["There is no R/W channel: it is taken as grounded."];
  if (display instanceof CharacterDisplay) {
    const { geometry, spec } = display;
    if (options.cols === undefined && options.rows === undefined)
      notes.push(`The display is taken as ${geometry.cols}x${geometry.rows} (--cols, --rows).`);
    if (options.module === undefined)
      notes.push(`The ROM is taken as ${spec.rom}, and the timing as the strictest of all modules (--rom, --module).`);
  } else if (options.csActiveLow === undefined) notes.push("The selects are taken as active high (--cs-active-low).");
  if (options.oscillatorKHz === undefined)
    notes.push(
      `The oscillator is taken as the fastest legal one, ${display.controllers[0].oscillatorKHz} kHz (--oscillator).`,
    );
  return notes;
}

function samplingAssumptions(capture: Capture, { resolutionNs, shortestPulseNs }: Survey): string[] {
  if (capture.notes) return [];
  const period = formatDuration(resolutionNs);
  return [
    ...(capture.sampleNs ? [] : [`The file states no sample rate: its times suggest a sample every ${period}.`]),
    ...(shortestPulseNs < 1.5 * resolutionNs
      ? ["E was high for a single sample: no pulse is taken to have been missed."]
      : []),
  ];
}

/** Plays a capture, of a display's lines or of its adapter's I2C bus, into a simulated display. */
export async function replay(
  capture: Capture,
  { i2cAddress, adapter, pins = {}, ...options }: ReplayOptions = {},
): Promise<Replay> {
  adapter ??= ownMap(pins, capture.channels);
  const channels = matchI2c(capture.channels, pins, (i2cAddress ?? adapter) !== undefined);
  if (!channels) return replayLines(capture, { ...options, pins });
  const decoded = await decodeI2c(capture, channels, { i2cAddress, adapter });
  const outputs = Object.entries(pins).filter(([line]) => !(line in channels));
  const result = await replayLines(decoded.capture, {
    backlightActiveLow: decoded.backlightActiveLow,
    ...options,
    pins: { ...decoded.pins, ...Object.fromEntries(outputs) },
  });
  return { ...result, assumptions: [...decoded.assumptions, ...result.assumptions] };
}

async function replayLines(capture: Capture, { pins = {}, at, onTransfer, ...stated }: ReplayOptions): Promise<Replay> {
  const options = displayOptions(capture, stated);
  const sources = matchChannels(capture.channels, pins, options.module ? moduleNamed(options.module).kind : undefined);
  const found = await survey(capture, sources);
  const isFromPowerOn = capture.notes !== undefined && found.startNs === 0;
  const [clock, referee, lenient] = [{ ns: 0 }, new Referee(found.resolutionNs), new Referee()];
  const world: Surroundings = { clock, referee, warnings: lenient, isObserved: true };
  const display = makeDisplay(world, options, sources);

  let knowledge: Knowledge | undefined;
  if (!isFromPowerOn && display instanceof GraphicDisplay) knowledge = new GraphicKnowledge(display);
  if (!isFromPowerOn && display instanceof CharacterDisplay) {
    knowledge = new CharacterKnowledge(display, found.states);
    referee.unjudged.add("power-on-wait");
  }
  const untilNs = at === undefined ? Infinity : at * 1e9 + ROUNDING_NS;
  const halves = found.states.map(({ isMidByte }) => isMidByte && display instanceof CharacterDisplay);
  const player = new Player(display, clock, untilNs, isFromPowerOn ? undefined : halves);
  world.onTransfer = (transfer) => {
    knowledge?.learn(transfer);
    if (!transfer.isRead) return onTransfer?.(transfer);
    // Levels tell neither who drove a line nor when the board looked at it.
    referee.unjudged.add("bus-contention").add("read-delay");
    const { controller } = transfer;
    const isCharacter = display instanceof CharacterDisplay;
    const isInHalves = isCharacter && !display.controllers[controller].DL;
    const seen = player.byteRead(isCharacter ? controller : 0, isInHalves);
    const unseenBits = isInHalves || sources.has("d0") ? 0 : 0x0f;
    onTransfer?.({ ...transfer, value: (seen & ~unseenBits) | (transfer.value & unseenBits) });
  };

  const edges = new Edges(sources, capture.notes !== undefined, player);
  const { seemsCutShort } = await capture.read(edges);
  edges.flush();
  if (untilNs < found.startNs) throw new SetupError(`it begins at ${found.startNs / 1e9} s, which is after ${at} s`);
  clock.ns = Math.min(edges.ns, untilNs);
  display.settle();

  const time = Math.round(clock.ns) / 1e9;
  const remarks = [
    ...(seemsCutShort ? ["the file seems truncated: it lacks the final time that its writer adds"] : []),
    ...(at !== undefined && at > time + 1e-9 ? [`the capture ends before ${at} s; this is its end`] : []),
    ...(display.strobes === 0 ? ["E never rose, so nothing was sent to the display"] : []),
  ];
  const mask = knowledge?.mask() ?? [];
  return {
    screen: new Screen(display),
    time,
    resolutionNs: found.resolutionNs,
    violations: referee.violations,
    counts: referee.counts,
    warnings: [
      ...lenient.violations.map(({ rule, time, message }) => ({ rule, time, message })),
      ...remarks.map((message) => ({ time, message })),
    ],
    unjudged: RULES.filter((rule) => referee.unjudged.has(rule)),
    assumptions: [
      ...setupAssumptions(display, options, sources),
      ...samplingAssumptions(capture, found),
      ...(knowledge?.assumptions() ?? []),
    ],
    unknown: mask.some((row) => row.includes("?")) ? mask : [],
  };
}
