// The zeros along one trajectory of a user's pair. The signs of its coefficients are unknown, so Sturm's theorem gives
// no spacing. Instead, each step's polynomial is cut into subintervals that provably hold one zero at most.
import { chebyshevBound, chebyshevDerivative, chebyshevValue } from "../numeric/chebyshev";
import type { Step, Trajectory } from "./trajectory";
import { closeIn, type Probe } from "../iter/walk/bracket";
import { halleyStep } from "../iter/walk/step";
import type { Trace } from "../iter/route/zero-list";

export interface TracedZero extends Trace {
  readonly zero: number;
}

/** A value below this fraction of the largest in its step has no reliable sign. */
const NOISE = 1e-14;
/** Two zeros closer than this fraction of a step have only noise between them. */
const FINEST = 1e-7;
/** A zero that rounding can move by this many radians of phase is taken for an artefact of rounding. */
const MAX_PHASE_ERROR = 0.25;
/** After this many steps without a zero, it pays to look whether one can come at all. */
const LOOK_AHEAD_AFTER = 200;

export class TrajectoryZeros {
  /** In the order of the walk. A zero at the start itself is not among them. */
  readonly found: TracedZero[] = [];
  /** All zeros before this point are found. */
  private settled: number;
  private finished = false;
  /** The number of steps since the last zero or look-ahead, and the point that the look-ahead reached. */
  private stepsWithoutZero = 0;
  private lookedAheadTo: number;

  /** @param sign The sign at the start, or 0. */
  constructor(
    private readonly trajectory: Trajectory,
    private sign: number,
  ) {
    this.settled = this.lookedAheadTo = trajectory.x;
  }

  /** Whether zero number k, counted from 1, exists and is not beyond the limit. It solves no further than it must. */
  has(k: number, limit: number): boolean {
    const { direction } = this.trajectory;
    while (this.found.length < k && !this.finished && direction * (limit - this.settled) > 0) this.advance(limit);
    return k <= this.found.length && direction * (limit - this.found[k - 1].zero) >= 0;
  }

  private advance(limit: number): void {
    const { trajectory, found } = this;
    if (this.stepsWithoutZero >= LOOK_AHEAD_AFTER && trajectory.direction * (trajectory.x - this.lookedAheadTo) >= 0) {
      this.lookedAheadTo = trajectory.lookAhead(limit);
      this.stepsWithoutZero = 0;
    }
    const [count, wasNearEnd] = [found.length, trajectory.isNearEnd];
    const solved = trajectory.next();
    if (!solved) {
      this.finish();
      return;
    }
    this.search(solved);
    this.stepsWithoutZero = found.length > count ? 0 : this.stepsWithoutZero + 1;
    // To go on where no zero can be would only let rounding make one.
    if (!wasNearEnd && trajectory.isNearEnd && trajectory.isClearToEnd()) this.finish();
  }

  private finish(): void {
    const { trajectory } = this;
    const { x } = trajectory;
    if (!trajectory.isClearToEnd()) {
      throw trajectory.failure(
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

  private search({ from, to, series, noise, rate }: Step): void {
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
      const probe = (t: number): Probe => {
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
        iterates: probes.map((fraction) => pointAt(lo + fraction * width)),
      };
    };

    // A solution that decays towards a singular end, as J₁ does, is overtaken by the growing one that rounding errors
    // bring in. Where the two cancel, there is a change of sign whose place rounding alone decides.
    const isMadeByRounding = (zero: number): boolean => {
      const slope = (2 * chebyshevValue(slopes, (2 * (zero - from)) / (to - from) - 1)) / (to - from);
      const radians = (noise / Math.abs(slope)) * (rate + 1 / Math.abs(this.trajectory.end - zero));
      return radians > MAX_PHASE_ERROR && this.trajectory.endIsSingular;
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
