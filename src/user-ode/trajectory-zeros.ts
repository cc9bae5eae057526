// The zeros along one trajectory of a user's pair. Nothing is known of the signs of its coefficients, so Sturm's theorem gives
// no spacing. Each Taylor step's polynomial is instead cut into parts that provably hold one zero at most.
import { chebyshevBound, chebyshevDerivative, chebyshevValue } from "../numeric/chebyshev";
import type { Span, Trajectory } from "./trajectory";
import { type Aim, closeIn } from "../iter/walk/bracket";
import { halleyStep } from "../iter/walk/step";
import type { Trace } from "../iter/route/zero-list";

export interface TracedZero extends Trace {
  readonly zero: number;
}

/** A value below this share of its Taylor step's largest has no sign to be trusted. */
const NOISE = 1e-14;
/** Two zeros closer than this share of a Taylor step have only noise between them. */
const FINEST = 1e-7;
/** A zero that rounding can move by this many radians might as well not be there. */
const ADRIFT = 0.25;
/** After this many Taylor steps without a zero, it pays to look whether one can come at all. */
const PATIENCE = 200;

export class TrajectoryZeros {
  /** In the order of the walk. A zero at the start itself is not among them. */
  readonly found: TracedZero[] = [];
  /** All zeros before this point are found. */
  private settled: number;
  private finished = false;
  /** The Taylor steps since the last zero or look ahead, and how far that look reached. */
  private barren = 0;
  private scouted: number;

  /** @param sign The sign at the start, or 0. */
  constructor(
    private readonly trajectory: Trajectory,
    private sign: number,
  ) {
    this.settled = this.scouted = trajectory.x;
  }

  /** Whether there is a zero number k, counted from 1, that is not beyond the limit. It walks no further than it must. */
  has(k: number, limit: number): boolean {
    const { direction } = this.trajectory;
    while (this.found.length < k && !this.finished && direction * (limit - this.settled) > 0) this.advance(limit);
    return k <= this.found.length && direction * (limit - this.found[k - 1].zero) >= 0;
  }

  private advance(limit: number): void {
    const { trajectory, found } = this;
    if (this.barren >= PATIENCE && trajectory.direction * (trajectory.x - this.scouted) >= 0) {
      this.scouted = trajectory.scout(limit);
      this.barren = 0;
    }
    const [count, wasNearEnd] = [found.length, trajectory.isNearEnd];
    const span = trajectory.next();
    if (!span) {
      this.finish();
      return;
    }
    this.search(span);
    this.barren = found.length > count ? 0 : this.barren + 1;
    // To go on where no zero can be would only let rounding make one.
    if (!wasNearEnd && trajectory.isNearEnd && trajectory.isClearToEnd()) this.finish();
  }

  private finish(): void {
    const { trajectory } = this;
    const { x } = trajectory;
    if (!trajectory.isClearToEnd()) {
      throw trajectory.stuck(
        `zeros may lie between x = ${x} and the singular end ${trajectory.end}, perhaps infinitely many, ` +
          "where doubles cannot follow the solution; ask for an interval that stops short of there",
      );
    }
    this.finished = true;
    // The last value was within noise of 0, so the domain ends on a zero.
    if (this.settled !== x && this.sign !== 0) {
      this.found.push({ zero: x, bracket: [Math.min(this.settled, x), Math.max(this.settled, x)], iterates: [] });
    }
  }

  private search({ from, to, series, noise, rate }: Span): void {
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

    // A solution that dies out towards a singular end, as J₁ does, is overtaken by the one that rounding feeds. Where they
    // cancel, there is a change of sign whose place rounding alone decides.
    const isMadeByRounding = (zero: number): boolean => {
      const slope = (2 * chebyshevValue(slopes, (2 * (zero - from)) / (to - from) - 1)) / (to - from);
      const radians = (noise / Math.abs(slope)) * (rate + 1 / Math.abs(this.trajectory.end - zero));
      return radians > ADRIFT && this.trajectory.endIsSingular;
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
      const traced = value * this.sign < 0 && refine(trusted, hi);
      if (traced && !isMadeByRounding(traced.zero)) this.found.push(traced);
      [this.sign, this.settled, trusted] = [Math.sign(value), pointAt(hi), hi];
    };
    visit(-1, 1);
  }
}
