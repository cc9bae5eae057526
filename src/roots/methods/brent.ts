import { type Bracket, sameSign } from "../bracket";
import { BISECT, type Method } from "./method";

/** Brent's `zero` (Algorithms for Minimization without Derivatives, 1973, chapter 4), with his b, c, p, q, r and s. */
export class Brent implements Method {
  /** The best end at the last proposal. */
  private previous = NaN;
  private fPrevious = NaN;
  private step = NaN;
  private stepBefore = NaN;

  propose(bracket: Bracket): number {
    const { newest, fNewest } = bracket;
    const improved = Math.abs(fNewest) <= Math.abs(bracket.fOpposite(newest));
    const b = improved ? newest : bracket.opposite(newest);
    const fb = improved ? fNewest : bracket.fOpposite(newest);
    const c = bracket.opposite(b);
    const fc = bracket.fOpposite(b);
    const crossed = Number.isNaN(this.previous) || !sameSign(fNewest, this.fPrevious);
    if (crossed) this.step = this.stepBefore = c - b;
    // The third point, if there is one.
    const a = improved && !crossed ? this.previous : c;
    const fa = a === c ? fc : this.fPrevious;
    this.previous = b;
    this.fPrevious = fb;

    const half = (c - b) / 2;
    const delta = bracket.tolerance(b) / 2;
    if (Math.abs(this.stepBefore) >= delta && Math.abs(fa) > Math.abs(fb)) {
      const s = fb / fa;
      const g = fa / fc;
      const r = fb / fc;
      // The step is −p/q: the secant's, or that of inverse quadratic interpolation.
      const p = a === c ? 2 * half * s : s * (2 * half * g * (g - r) - (b - a) * (r - 1));
      const q = a === c ? 1 - s : (g - 1) * (r - 1) * (s - 1);
      const step = -p / q;
      const advance = half > 0 ? step : -step;
      if (advance >= 0 && 2 * advance < Math.min(3 * Math.abs(half) - delta, Math.abs(this.stepBefore))) {
        this.stepBefore = this.step;
        this.step = step;
        return b + step;
      }
    }
    this.step = this.stepBefore = half;
    return BISECT;
  }
}
