// The two output streams: writing with back-pressure, and a line of progress.

declare const performance: { now(): number };

interface Stream {
  readonly isTTY?: boolean;
  write(text: string, done?: (error?: (Error & { code?: string }) | null) => void): unknown;
  on(event: "error", listener: () => void): unknown;
}

export interface Terminal {
  readonly stdout: Stream;
  readonly stderr: Stream;
}

export class WriteFailure extends Error {
  /** Whether the reader has merely had enough, as `head` does. A socket reports that as a reset. */
  readonly readerLeft: boolean;

  constructor({ code, message }: Error & { code?: string }) {
    super(`cannot write the output: ${code === "ENOSPC" ? "the disk is full" : message}`);
    this.readerLeft = code === "EPIPE" || code === "ECONNRESET";
  }
}

/** In milliseconds. A job that ends sooner shows no progress. */
const PATIENCE = 500;
const REDRAW_EVERY = 100;
/** In a log, the wait for a line of progress doubles from the first of these to the second. */
const FIRST_LOG_LINE = 3000;
const LOG_LINE_EVERY = 60000;
const ERASE_LINE = "\r\x1b[K";

export class Output {
  private nextDraw = Date.now() + PATIENCE;
  private status = "";
  /** When the work began. Loading mathjs for --digits, which can take seconds on a busy machine, does not count. */
  private started: number | undefined;
  private nextLogLine = FIRST_LOG_LINE;
  private readonly remarks = new Set<string>();

  constructor(private readonly terminal: Terminal) {
    // A failed write reaches its callback. With no listener, Node would also throw it.
    for (const stream of [terminal.stdout, terminal.stderr]) stream.on("error", () => undefined);
  }

  /** Writes whole lines. It resolves once the system has taken them, so a slow reader holds the writer back. */
  async write(text: string): Promise<void> {
    const covered = this.terminal.stdout.isTTY ? this.status : "";
    if (covered) this.showStatus("");
    // Node reports success when a file takes only part of a write. The last character, sent alone, then fails.
    await this.send(text.slice(0, -1));
    await this.send(text.slice(-1));
    if (covered) this.showStatus(covered);
  }

  /** Shows how far a long job is. It is cheap enough to call at every step. */
  progress(describe: () => string): void {
    if (!this.terminal.stderr.isTTY || Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + REDRAW_EVERY;
    this.showStatus(describe());
  }

  /** Progress for a job that prints nothing until it ends. Where stderr is no terminal, it gets a line now and then. */
  stillWorking(describe: () => string): void {
    if (this.terminal.stderr.isTTY) {
      this.progress(describe);
      return;
    }
    const now = performance.now();
    const elapsed = now - (this.started ??= now);
    if (elapsed < this.nextLogLine) return;
    this.nextLogLine = elapsed + Math.min(elapsed, LOG_LINE_EVERY);
    this.complain(`still working after ${Math.round(elapsed / 1000)} s: ${describe()}`);
  }

  /** Says something on stderr that is no error, once. */
  readonly remark = (message: string): void => {
    if (!this.remarks.has(message)) this.complain(message);
    this.remarks.add(message);
  };

  /** Replaces the line of progress. An empty text removes it. */
  showStatus(text: string): void {
    if (this.terminal.stderr.isTTY && text !== this.status) this.terminal.stderr.write(ERASE_LINE + text);
    this.status = text;
  }

  complain(message: string): void {
    this.showStatus("");
    this.terminal.stderr.write(`zerowalk: ${message.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")}\n`);
  }

  private send(text: string): Promise<void> {
    return new Promise((resolve, reject) => {
      this.terminal.stdout.write(text, (error) => {
        if (error) reject(new WriteFailure(error));
        else resolve();
      });
    });
  }
}
