import type { Build, Frame } from "../messages";
import { showControls } from "./controls/panel";
import { byId, create, setText, whenChanged } from "./dom";
import { forgetDamage } from "./faults";
import { showInspector } from "./inspector";
import { kept, recall } from "./keepsakes";
import { forgetErrors, print } from "./log";
import { showBuildError, showProblem } from "./problem";
import { startPrompt } from "./prompt";
import { send, start, togglePause } from "./runner";
import { showScreens } from "./screens";
import { showFiles } from "./storage";
import { showViolations } from "./violations";

const pause = byId("pause");
const state = byId("state");
let build: Build | undefined;
let activity: "Starting" | "Running" | "No program" | "Stopped" = "Starting";
let isPaused = false;

const showNotes = whenChanged((notes: string[]) =>
  byId("notes").replaceChildren(...notes.map((note) => create("p", "", note))),
);

function showState(next = activity): void {
  activity = next;
  setText(state, (state.dataset.state = isPaused && activity !== "Stopped" ? "Paused" : activity));
}

function onFrame(frame: Frame): void {
  const { time, violations, counts, files } = frame;
  showState(frame.isStopped ? "Stopped" : build?.program ? "Running" : "No program");
  setText(byId("time"), `${time.toFixed(1)} s`);
  showControls(frame);
  showScreens(frame.screens, build?.part);
  showNotes(frame.notes);
  showViolations({ violations, counts });
  showInspector(frame);
  if (files) showFiles(files);
  print(...frame.lines);
}

function onCrash(message: string): void {
  showState("Stopped");
  print({ kind: "error", text: `The simulator stopped: ${message}` });
}

function restart(note?: string): void {
  if (!build) return;
  if (note) print({ kind: "note", text: note });
  forgetErrors();
  forgetDamage();
  showState("Starting");
  start(build, kept.files, { onFrame, onCrash });
}

function onBuild(next: Build): void {
  // Another program may come to be served at the same address.
  const isNew = build?.path !== next.path;
  build = next;
  document.title = `${next.name} · nematic`;
  setText(byId("name"), next.name);
  showBuildError(next);
  if (isNew) {
    recall(next.path);
    showFiles(kept.files);
    restart();
  } else if (next.error === undefined) restart(`Reloaded ${next.name}`);
}

startPrompt((code) => send({ type: "evaluate", code }));
byId("restart").addEventListener("click", () => restart("Restarted"));
byId("clear-violations").addEventListener("click", () => send({ type: "clearViolations" }));
pause.addEventListener("click", () => {
  isPaused = togglePause();
  setText(pause, isPaused ? "Resume" : "Pause");
  showState();
});

const builds = new EventSource("builds");
builds.onmessage = ({ data }) => onBuild(JSON.parse(data));
builds.onerror = () => showProblem("The server has stopped.", "Saving no longer reloads this page.");
