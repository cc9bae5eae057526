// Tells f's rounding errors from detail that a finer fit would resolve.
import type { Fit } from "./fit";
import { halfWidth, type Sample, type Sampler, spacingAt } from "./sampler";

/** The gaps between nodes that are searched, spread over the piece. */
const GAPS = [15, 8, 22, 4, 26, 12, 18, 1, 29, 6, 24, 10, 20];
/** A lone jump is a feature of f. So many, in different gaps, are noise. */
const JUMPS = 3;
/** After so many cuts, as near x = 0, two points count as neighbours. */
const MAX_CUTS = 72;
/** Cuts at the very middle would keep step with a sawtooth of rounding errors, and slide down one tooth. */
const CUT = 0.8743;

/** The size of f's noise, if the fit's error comes from jumps between neighbouring doubles all over the piece; or 0. */
export function noiseOf(f: Sampler, fit: Fit): number {
  const jumps: number[] = [];
  for (const j of GAPS) {
    const jump = jumpBetween(f, fit, fit.samples[j], fit.samples[j + 1]);
    // Rounding to steps of 1 gives a fit an error of about 1/2, but far less if the nodes are lucky.
    if (jump >= fit.error / 4 && jumps.push(jump) === JUMPS) return Math.max(fit.error, Math.min(...jumps) / 3);
  }
  return 0;
}

/** Follows the part over which the residual changes more. That change dies away unless f jumps. */
function jumpBetween(f: Sampler, fit: Fit, lo: Sample, hi: Sample): number {
  const least = fit.error / 4;
  let [atLo, atHi] = [fit.residual(lo), fit.residual(hi)];
  for (let i = 0, calm = 0; i < MAX_CUTS; i++) {
    const x = lo.x + CUT * halfWidth(lo.x, hi.x);
    if (x === lo.x || x === hi.x) break;
    const middle = f.sample(x);
    const atMiddle = fit.residual(middle);
    const isLeftRougher = Math.abs(atMiddle - atLo) > Math.abs(atHi - atMiddle);
    // On a staircase, the level part has no jump.
    if (middle.value === hi.value || (isLeftRougher && middle.value !== lo.value)) [hi, atHi] = [middle, atMiddle];
    else [lo, atLo] = [middle, atMiddle];
    // Noise too is calm now and then, but seldom three times in a row.
    calm = Math.abs(atHi - atLo) >= least ? 0 : calm + 1;
    if (calm === 3) return 0;
  }
  // On a piece of few doubles the interpolant's own wiggles get this far, so f's third difference decides.
  const step = Math.max(hi.x - lo.x, spacingAt(lo.x));
  if (!f.holds(lo.x - step) || !f.holds(hi.x + step)) return 0;
  return Math.abs(f.at(hi.x + step) - f.at(lo.x - step) - 3 * (hi.value - lo.value)) / 2;
}

/** A sample of least |f| between two others, by golden section. An interpolant would round off a kink. */
export function lowestBetween(f: Sampler, lo: number, best: Sample, hi: number): Sample {
  // 24 steps narrow the search 1e5 times, and a noisy piece is at most about 1000 times the noise's width.
  for (let i = 0; i < 24; i++) {
    const rightward = hi - best.x > best.x - lo;
    const trial = f.sample(best.x + 0.382 * ((rightward ? hi : lo) - best.x));
    const better = Math.abs(trial.value) < Math.abs(best.value);
    const edge = better ? best.x : trial.x;
    if (better === rightward) lo = edge;
    else hi = edge;
    if (better) best = trial;
  }
  return best;
}
