import { lookUp, type Locate } from "../../common/place";
import { formatAnswer } from "../../sim/espruino/answer";
import { formatText } from "../../sim/espruino/format";
import { planInputs } from "../../sim/input-script";
import { ENDLESS_LOOP } from "../../sim/runtime";
import type { Screen } from "../../sim/screen";
import { SetupError } from "../../sim/setup-error";
import { Simulation } from "../../sim/simulation";
import { KEPT_LINES, type Build, type Files, type Frame, type Line, type Request, type ScreenState } from "../messages";
import { Contacts } from "./contacts";
import { Flash } from "./flash";
import { Probes } from "./probes";
import { createWorkerRealm } from "./realm";

type Order = Exclude<Request, { type: "start" }>;

function stateOf(screen: Screen): ScreenState {
  const { module, dots, backlight, display } = screen;
  const text = display.spec.kind === "character" ? screen.rows : undefined;
  return { module, dots, backlight, text, oscillatorKHz: display.controllers[0].oscillatorKHz };
}

/** One run of a program, from power-on. */
export class Session {
  private readonly sim: Simulation;
  private readonly probes: Probes;
  private readonly flash: Flash;
  private readonly contacts: Contacts;
  private readonly lines: Line[] = [];
  /** How far the board has run ahead of real time, by finishing a callback. */
  private leadNs = 0;
  private wasCutOff = false;

  constructor({ library, options, program, inputs }: Build, files: Files) {
    const locate: Locate = (line, column) => lookUp(program?.places ?? [], line, column);
    this.sim = new Simulation(
      { createRealm: createWorkerRealm, library, program: program && { code: program.code, locate } },
      { ...options, onOutput: (text) => this.say("output", text) },
    );
    this.flash = new Flash(this.sim.files, files);
    this.probes = new Probes(this.sim);
    this.contacts = new Contacts(this.sim.bench);
    planInputs(this.sim.bench, inputs);
  }

  obey(order: Order): void {
    try {
      this.carryOut(order);
    } catch (error) {
      this.say("refusal", error instanceof SetupError ? error.message : `Uncaught ${formatText(error)}`);
    }
    this.reportProblems();
  }

  takeFrame(): Frame {
    const { time, isStopped, violations, screens, controls, notes, bench } = this.sim;
    return {
      time,
      isStopped,
      screens: screens.map(stateOf),
      controls,
      notes,
      violations,
      counts: bench.world.referee.counts,
      lines: this.lines.splice(0),
      files: this.flash.take(),
      ...this.probes.take(),
    };
  }

  private carryOut(order: Order): void {
    const { sim, probes, contacts } = this;
    const { bench } = sim;
    const { ns } = bench.world.clock;
    switch (order.type) {
      case "advance":
        return this.advance(order.seconds);
      case "evaluate":
        return this.evaluate(order.code);
      case "hold":
        return contacts.hold(order.pin, order.isDown, order.pull);
      case "turn":
        return contacts.turn(order.pins, order.clicks);
      case "slide":
        bench.inputs.drive(ns, bench.wire(order.pin), order.fraction);
        return bench.inputs.catchUp();
      case "temperature":
        // The processor's own slider leaves the sensors alone.
        if (order.pin === undefined) return void (bench.thermometers.celsius = order.celsius);
        return sim.setTemperature(order.celsius, order.pin);
      case "serial":
        return void bench.serialLine(order.port).send(ns, order.text);
      case "erase":
        return this.flash.erase(order.names);
      case "inspect":
        return probes.inspect(order);
      case "oscillator":
        return probes.setOscillator(order.display, order.kHz);
      case "fault":
        return probes.inject(order.display, order.name, order.lines, order.afterEdges);
      case "clearViolations":
        return sim.clearViolations();
    }
  }

  private advance(seconds: number): void {
    const { sim, contacts } = this;
    const { clock } = sim.bench.world;
    const untilNs = clock.ns - this.leadNs + seconds * 1e9;
    do {
      contacts.move();
      // Whole nanoseconds, so that rounding cannot leave the clock just short of its goal.
      sim.advance(Math.ceil(Math.max(Math.min(untilNs, contacts.nextNs) - clock.ns, 0)) / 1e9);
    } while (clock.ns < untilNs);
    this.leadNs = clock.ns - untilNs;
  }

  private evaluate(code: string): void {
    const { sim } = this;
    if (sim.isStopped) return this.say("refusal", "The board has stopped. Save the program or press Restart.");
    try {
      this.say("output", formatAnswer(sim.evaluate(code)));
    } catch (error) {
      if (!sim.isStopped) throw error;
      // What was typed is to blame, so the program may as well run again.
      this.say("refusal", `${sim.wasCutOff ? ENDLESS_LOOP : sim.errors.pop()}. The board has been reset.`);
      sim.faults.resetProcessor();
    }
  }

  private reportProblems(): void {
    const { sim } = this;
    for (const error of sim.errors.splice(0)) this.say("error", error);
    if (sim.wasCutOff && !this.wasCutOff) this.say("error", ENDLESS_LOOP);
    this.wasCutOff = sim.wasCutOff;
    if (sim.bench.conflict) this.say("error", sim.bench.conflict.message);
    sim.bench.conflict = undefined;
  }

  private say(kind: Line["kind"], text: string): void {
    const same = kind === "error" && this.lines.find((line) => line.kind === kind && line.text === text);
    if (same) same.count = (same.count ?? 1) + 1;
    else if (this.lines.push({ kind, text }) > KEPT_LINES) this.lines.shift();
  }
}
