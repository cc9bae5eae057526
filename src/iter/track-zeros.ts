// The zeros along one track of a user's pair. Nothing is known of the signs of its coefficients, so Sturm's theorem gives
// no spacing. Each stride's polynomial is instead cut into parts that provably hold one zero at most.
import { chebyshevBound, chebyshevDerivative, chebyshevValue } from "../numeric/chebyshev";
import type { Span, Track } from "../ode-pairs/track";
import { type Aim, closeIn } from "./bracket";
import { halleyStep } from "./step";
import type { Trace } from "./zero-list";

export interface TracedZero extends Trace {
  readonly zero: number;
}

/** A value below this share of its stride's largest has no sign to be trusted. */
const NOISE = 1e-14;
/** Two zeros closer than this share of a stride have only noise between them. */
const FINEST = 1e-7;

export class TrackZeros {
  /** In the order of the walk. A zero at the start itself is not among them. */
  readonly found: TracedZero[] = [];
  /** All zeros before this point are found. */
  private settled: number;
  private finished = false;

  /** @param sign The sign at the start, or 0. */
  constructor(
    private readonly track: Track,
    private sign: number,
  ) {
    this.settled = track.x;
  }

  /** Whether there is a zero number k, counted from 1, that is not beyond the limit. It walks no further than it must. */
  has(k: number, limit: number): boolean {
    const { direction } = this.track;
    while (this.found.length < k && !this.finished && direction * (limit - this.settled) > 0) this.advance();
    return k <= this.found.length && direction * (limit - this.found[k - 1].zero) >= 0;
  }

  private advance(): void {
    const { x } = this.track;
    const span = this.track.next();
    if (span) {
      this.search(span);
      return;
    }
    this.finished = true;
    // The last value was within noise of 0, so the domain ends on a zero.
    if (this.settled !== x && this.sign !== 0) {
      this.found.push({ zero: x, bracket: [Math.min(this.settled, x), Math.max(this.settled, x)], iterates: [] });
    }
  }

  private search({ from, to, series }: Span): void {
    const size = chebyshevBound(series);
    if (size === 0) {
      if (this.sign === 0) this.settled = to;
      return;
    }
    const slopes = chebyshevDerivative(series);
    const bends = chebyshevDerivative(slopes);
    const maxBend = chebyshevBound(bends);
    const pointAt = (v: number): number => (v === 1 ? to : from + 0.5 * (1 + v) * (to - from));

    const refine = (lo: number, hi: number): TracedZero => {
      const width = hi - lo;
      const probe = (t: number): Aim => {
        const v = lo + t * width;
        const value = chebyshevValue(series, v);
        const slope = chebyshevValue(slopes, v) * width;
        return { value, slope, step: halleyStep(value, slope, chebyshevValue(bends, v) * width * width) };
      };
      const [first, last] = [Math.abs(chebyshevValue(series, lo)), Math.abs(chebyshevValue(series, hi))];
      const { t, step, probes } = closeIn({ probe }, this.sign, first / (first + last));
      const zero = pointAt(lo + (t + step) * width);
      const ends = [this.settled, pointAt(hi), zero];
      return {
        zero,
        bracket: [Math.min(...ends), Math.max(...ends)],
        iterates: probes.map((share) => pointAt(lo + share * width)),
      };
    };

    let trusted = -1;
    const visit = (lo: number, hi: number): void => {
      const [middle, radius] = [0.5 * (lo + hi), 0.5 * (hi - lo)];
      const slope = Math.abs(chebyshevValue(slopes, middle));
      const monotone = slope > maxBend * radius;
      const clearOfZero = Math.abs(chebyshevValue(series, middle)) > radius * (slope + 0.5 * maxBend * radius);
      if (!monotone && !clearOfZero && radius > FINEST) {
        visit(lo, middle);
        visit(middle, hi);
        return;
      }
      const value = chebyshevValue(series, hi);
      if (Math.abs(value) <= NOISE * size) return;
      if (value * this.sign < 0) this.found.push(refine(trusted, hi));
      [this.sign, this.settled, trusted] = [Math.sign(value), pointAt(hi), hi];
    };
    visit(-1, 1);
  }
}
