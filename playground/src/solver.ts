// The page's end of the worker: one job at a time, and always the newest.
import type { Reply } from "./result";
import type { State } from "./state";

/** Filled in by build.js. */
declare const WORKER_SOURCE: string;

/** An outdated job may run this long. To end it is to start a new worker, whose unoptimised code would slow a drag. */
const PATIENCE_MS = 500;
const TIME_LIMIT_MS = 30_000;

export class Solver {
  private readonly source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  private worker: Worker | undefined;
  private running: State | undefined;
  private waiting: State | undefined;
  private timer: number | undefined;

  /** `settled` is true for the final reply to the newest state. */
  constructor(private readonly onReply: (state: State, outcome: Reply["outcome"], settled: boolean) => void) {}

  solve(state: State): void {
    if (!this.running) {
      this.start(state);
      return;
    }
    if (!this.waiting) this.stopAfter(PATIENCE_MS);
    this.waiting = state;
  }

  private start(state: State): void {
    this.running = state;
    this.waiting = undefined;
    this.worker ??= this.newWorker();
    this.worker.postMessage(state);
    this.stopAfter(TIME_LIMIT_MS);
  }

  private newWorker(): Worker {
    const worker = new Worker(this.source);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker === this.worker) this.receive(data);
    };
    worker.onerror = () => {
      this.abandon("The browser could not run the computation in a worker.");
    };
    return worker;
  }

  private receive({ outcome, final }: Reply): void {
    const { running, waiting } = this;
    if (!running) return;
    if (final) this.next();
    this.onReply(running, outcome, final && !waiting);
  }

  private next(): void {
    clearTimeout(this.timer);
    this.running = undefined;
    if (this.waiting) this.start(this.waiting);
  }

  private stopAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.abandon(`This was stopped after ${TIME_LIMIT_MS / 1000} seconds. Try smaller parameters.`);
    }, delay);
  }

  private abandon(error: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    if (this.waiting) this.next();
    else this.receive({ outcome: { error }, final: true });
  }
}
