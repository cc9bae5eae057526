// A sign change is a root, a jump or a pole. As the ends close in, |f| falls, levels off or keeps rising.

/** A smaller change of |f| is level. Even log x, the faintest of poles, changes by 1/1075 or more when x is halved. */
const CHANGE = 1.0005;
/** A move this many times longer than the bracket is now tells nothing about f inside it. */
const STALE = 1e6;
/** Rounding noise around a root also rises at times, but in effect never this often in a row. */
const LONG_RISE = 12;

/** What |f| has done at one end of the bracket. */
export class Approach {
  private size = NaN;
  private peak = NaN;
  private stride = NaN;
  /** The number of moves in a row that raised |f|, or −1 if the last one lowered it. */
  private run = 0;

  start(value: number): void {
    this.size = this.peak = Math.abs(value);
  }

  move(stride: number, value: number): void {
    const size = Math.abs(value);
    if (size > CHANGE * this.size) this.run = Math.max(this.run, 0) + 1;
    else this.run = CHANGE * size < this.size ? -1 : 0;
    this.size = size;
    this.stride = stride;
    if (size > this.peak) this.peak = size;
  }

  /** The length of the current rise: Infinity where f is infinite, 0 if level or unknown, and −1 if falling. */
  rise(width: number): number {
    if (this.size === Infinity) return Infinity;
    return this.stride <= STALE * width ? this.run : 0;
  }

  get atPeak(): boolean {
    return this.size === this.peak;
  }
}

/** Whether |f| rises at one end and does not fall at the other. A steep root looks so too, from far enough away. */
export function mayBePole(lower: Approach, upper: Approach, width: number): boolean {
  const left = lower.rise(width);
  const right = upper.rise(width);
  return left >= 0 && right >= 0 && left + right > 0;
}

/** The verdict on a bracket that `mayBePole` down to neighbouring doubles. */
export function isPole(lower: Approach, upper: Approach, width: number): boolean {
  return lower.rise(width) + upper.rise(width) >= (lower.atPeak && upper.atPeak ? 2 : LONG_RISE);
}
