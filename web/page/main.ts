import type { Build, Frame, Request } from "../messages";
import { byId, setText, whenChanged } from "./dom";
import { startFaults } from "./faults";
import { Glass } from "./glass";
import { addInstructions, clearInstructions } from "./instructions";
import { showMemories } from "./memories";
import { print, startPrompt } from "./repl";
import { Runner } from "./runner";
import { showViolations } from "./violations";

const oscillator = byId<HTMLInputElement>("oscillator");
const pause = byId("pause");
const glasses: Glass[] = [];
const runner = new Runner({
  onFrame,
  onHang,
  onCrash: (message) => print({ kind: "error", text: `The simulator stopped: ${message}` }),
});
let build: Build | undefined;
/** The user's choice outlasts a restart. */
let oscillatorKHz: number | undefined;

const showOscillator = whenChanged((kHz: number | undefined) => (oscillator.value = String(kHz ?? "")));

function onFrame({ time, screens, violations, counts, ...frame }: Frame): void {
  for (const glass of glasses.splice(screens.length)) glass.element.remove();
  screens.forEach((screen, index) => {
    if (!glasses[index]) byId("screens").append((glasses[index] = new Glass()).element);
    glasses[index].show(screen, build?.part);
  });
  byId("no-display").hidden = screens.length > 0;
  setText(byId("time"), `${time.toFixed(1)} s`);
  showOscillator(frame.oscillatorKHz);
  showViolations({ violations, counts });
  showMemories(frame.memories);
  addInstructions(frame.instructions);
  print(...frame.lines);
}

function restart(hasProgram = true): void {
  if (!build) return;
  const options = { ...build.options, oscillatorKHz: oscillatorKHz ?? build.options.oscillatorKHz };
  clearInstructions();
  runner.start({ ...build, options, program: hasProgram ? build.program : undefined });
}

function onHang({ type }: Request): void {
  // A program that hangs by itself would only do so again.
  const isTyped = type === "evaluate";
  const outcome = isTyped ? "restarted" : "restarted without the program; save it or press Restart to try again";
  print({
    kind: "error",
    text: `The code never returned, and seems to be in an endless loop. The board was ${outcome}.`,
  });
  restart(isTyped);
}

function onBuild(next: Build): void {
  const isFirst = build === undefined;
  build = next;
  document.title = `${next.name} · nematic`;
  setText(byId("name"), next.name);
  setText(byId("problem"), next.error ?? "");
  if (next.error !== undefined && !isFirst) return;
  if (!isFirst) print({ kind: "note", text: `Reloaded ${next.name}` });
  restart();
}

startPrompt((code) => runner.send({ type: "evaluate", code }));
startFaults((request) => runner.send(request));
byId("restart").addEventListener("click", () => restart());
byId("clear-violations").addEventListener("click", () => runner.send({ type: "clearViolations" }));
pause.addEventListener("click", () => {
  runner.isPaused = !runner.isPaused;
  setText(pause, runner.isPaused ? "Resume" : "Pause");
});
oscillator.addEventListener("change", () => {
  if (oscillator.reportValidity()) runner.send({ type: "oscillator", kHz: (oscillatorKHz = oscillator.valueAsNumber) });
});

const builds = new EventSource("builds");
builds.onmessage = ({ data }) => onBuild(JSON.parse(data));
builds.onerror = () => setText(byId("problem"), "The server has stopped, so saving no longer reloads this page.");
