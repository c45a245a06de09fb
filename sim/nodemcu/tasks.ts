import type { Processor } from "./processor";

export const [LOW_PRIORITY, MEDIUM_PRIORITY, HIGH_PRIORITY] = [0, 1, 2];
const DISPATCH_US = 50;

export interface Task {
  dueNs: number;
  priority: number;
  run(): void;
}

/** NodeMCU's task queues, with the timers that will post to them. */
export class Tasks {
  private readonly waiting = new Set<Task>();

  constructor(private readonly processor: Processor) {}

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  post(priority: number, run: () => void, dueNs = this.processor.clock.ns): Task {
    const task = { dueNs, priority, run };
    this.waiting.add(task);
    return task;
  }

  cancel(task: Task | undefined): void {
    if (task) this.waiting.delete(task);
  }

  /** Of the tasks that are ready, the oldest of the highest priority; or else the first to become ready. */
  next(untilNs: number): (() => void) | undefined {
    const { processor } = this;
    const readyNs = (task: Task): number => Math.max(task.dueNs, processor.clock.ns);
    const [task] = [...this.waiting]
      .filter(({ dueNs }) => dueNs <= untilNs)
      .sort((a, b) => readyNs(a) - readyNs(b) || b.priority - a.priority || a.dueNs - b.dueNs);
    if (!task) return undefined;
    this.waiting.delete(task);
    processor.clock.ns = readyNs(task);
    return () => {
      processor.feedWatchdog();
      processor.spend(DISPATCH_US);
      task.run();
    };
  }
}
