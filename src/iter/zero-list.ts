/** How the walk came to a zero: its bracket, and the iterates before the zero itself. */
export interface Trace {
  readonly bracket: [number, number];
  readonly iterates: number[];
}

/** A function's zeros, numbered from 1 and found on demand. It lives as long as one query. */
export interface ZeroList {
  /** Infinity where they never end. */
  readonly count: number;
  /** Whether the numbering runs rightward or leftward. */
  readonly direction: 1 | -1;
  at(k: number): number;
  /** Fills the array with the zeros from number `first` on, to the same bits as `at`. */
  fill(out: Float64Array, first: number): void;
  trace(k: number): Trace;
}
