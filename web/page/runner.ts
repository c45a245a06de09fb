// Keeps a worker's board time in step with real time.
import type { Build, Files, Frame, Request, Setting } from "../messages";

const TICK_MS = 30;
/** After a longer gap, as in a hidden tab, board time falls behind and does not catch up. */
const LONGEST_STEP_SECONDS = 0.1;

interface Listener {
  onFrame(frame: Frame): void;
  onCrash(message: string): void;
}

const settings = new Map<string, Setting>();
let worker: Worker | undefined;
let unanswered = 0;
let lastTickMs = performance.now();
let isPaused = false;

function stop(): void {
  if (worker) worker.onmessage = worker.onerror = null;
  worker?.terminate();
  worker = undefined;
  unanswered = 0;
}

/** Ends the last worker, whatever it is doing. */
export function start(build: Build, files: Files, listener: Listener): void {
  stop();
  worker = new Worker("worker.js");
  worker.onmessage = ({ data }: MessageEvent<Frame>) => {
    unanswered--;
    listener.onFrame(data);
  };
  worker.onerror = ({ message }) => {
    stop();
    listener.onCrash(message ?? "it could not be loaded");
  };
  send({ type: "start", build, files, settings: [...settings.values()] });
}

export function send(request: Request): void {
  if (!worker) return;
  worker.postMessage(request);
  unanswered++;
}

/** Sends a setting to this board and to every later one, until another of the same name takes its place. */
export function set(name: string, setting: Setting): void {
  settings.set(name, setting);
  send(setting);
}

/** Ends a setting, if there is one of this name, by sending this board its opposite. */
export function unset(name: string, opposite: Setting): void {
  if (settings.delete(name)) send(opposite);
}

/** Whether the last frame shows all that the user has done. */
export function isCaughtUp(): boolean {
  return unanswered === 0;
}

/** Returns whether the board is now paused. */
export function togglePause(): boolean {
  return (isPaused = !isPaused);
}

setInterval(() => {
  if (unanswered > 0) return;
  const now = performance.now();
  const seconds = Math.min((now - lastTickMs) / 1000, LONGEST_STEP_SECONDS);
  lastTickMs = now;
  if (!isPaused) send({ type: "advance", seconds });
}, TICK_MS);
