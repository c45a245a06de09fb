import type { Build, Frame, Request } from "../messages";

const TICK_MS = 30;
/** After a longer gap, as in a hidden tab, board time falls behind and does not catch up. */
const LONGEST_STEP_SECONDS = 0.1;
const PATIENCE_MS = 5000;

export interface Listener {
  onFrame(frame: Frame): void;
  /** The worker has been ended, because it did not answer this request. */
  onHang(request: Request): void;
  onCrash(message: string): void;
}

/** Keeps a worker's board time in step with real time, and ends a worker that stops answering. */
export class Runner {
  isPaused = false;
  private worker: Worker | undefined;
  private unanswered: Request[] = [];
  private watchdog: number | undefined;
  private lastTickMs = performance.now();

  constructor(private readonly listener: Listener) {
    setInterval(() => this.tick(), TICK_MS);
  }

  start(build: Build): void {
    this.stop();
    this.worker = new Worker("worker.js");
    this.worker.onmessage = ({ data }: MessageEvent<Frame>) => {
      this.unanswered.shift();
      this.watch();
      this.listener.onFrame(data);
    };
    this.worker.onerror = ({ message }) => {
      this.stop();
      this.listener.onCrash(message ?? "it could not be loaded");
    };
    this.send({ type: "start", build });
    this.send({ type: "advance", seconds: 0 });
  }

  send(request: Request): void {
    if (!this.worker) return;
    this.worker.postMessage(request);
    if (this.unanswered.push(request) === 1) this.watch();
  }

  private stop(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.unanswered = [];
    this.watch();
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    const [request] = this.unanswered;
    // Starting runs none of the program, and a busy computer may be slow to load the worker.
    if (!request || request.type === "start") return;
    this.watchdog = setTimeout(() => {
      this.stop();
      this.listener.onHang(request);
    }, PATIENCE_MS);
  }

  private tick(): void {
    if (this.unanswered.length > 0) return;
    const now = performance.now();
    const seconds = Math.min((now - this.lastTickMs) / 1000, LONGEST_STEP_SECONDS);
    this.lastTickMs = now;
    if (!this.isPaused) this.send({ type: "advance", seconds });
  }
}
