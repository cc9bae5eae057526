// Tells f's rounding errors from detail that a finer fit would resolve. On a wide piece, a faint pole leaves the same
// residual as noise. But only noise still makes jumps of that size between neighbouring doubles.
import { firstWhere } from "../../numeric/search";
import { ulpOf } from "../../numeric/ulp";
import { DEGREE, type Fit, TOLERANCE } from "./fit";
import { halfWidth, type Sample, type Sampler } from "./sampler";

/** The gaps between nodes that are searched for the steps of a coarse staircase, spread over the piece. */
const GAPS = [15, 8, 22, 4, 26, 12, 18, 1, 29, 6, 24, 10, 20];
/** A lone jump is a feature of f. So many, at different places, are noise. */
const JUMPS = 3;
/** After so many cuts, as near x = 0, two points count as neighbours. */
const MAX_CUTS = 72;
/** Cuts at the very middle would keep step with a sawtooth of rounding errors, and slide down one tooth. */
const CUT = 0.8743;
/** Where the misfit is tiny, points count as neighbours at this fraction of the piece. */
const CLOSE = 1e-10;
/** A residual that grows to so many times the misfit as the search closes in belongs to a singularity. */
const GROWTH = 32;

type Brackets = Iterable<readonly [Sample, Sample]>;

/** The size of f's noise, if that explains the fit's error; or 0. */
export function noiseOf(f: Sampler, fit: Fit): number {
  const { samples, missing } = fit;
  const roughest = fit.roughest();
  const next = 1 + firstWhere(DEGREE - 1, (j) => samples[j + 1].x > roughest.x);
  const scale = Math.min(halfWidth(samples[next - 1].x, samples[next].x), samples[DEGREE - 1].x - samples[0].x);
  // A smooth fit is checked only to rule out a faint pole, and one jump is enough for that.
  const gaps = [next - 1, next - 2, ...(fit.isSmooth ? [] : GAPS)];
  function* brackets(): Brackets {
    yield* bracketsBeside(f, fit, roughest, scale, fit.error);
    for (const j of gaps) if (j >= 0 && j !== missing && j + 1 !== missing) yield [samples[j], samples[j + 1]];
  }
  const jump = leastJump(f, fit, brackets(), fit.error, fit.isSmooth ? 1 : JUMPS);
  return jump > 0 ? Math.max(fit.error, jump / 3) : 0;
}

/** Whether noise explains one sample's residual. f's shape is taken to change little within `scale` of it. */
export function isNoiseAt(f: Sampler, fit: Fit, sample: Sample, scale: number): boolean {
  const misfit = Math.abs(fit.residual(sample));
  return leastJump(f, fit, bracketsBeside(f, fit, sample, scale, misfit), misfit, JUMPS) > 0;
}

/**
 * Short brackets next to a sample, as noise is often local. First come some a few doubles wide. Then come some over
 * which the fit changes by a few times the misfit, so that they hold a step if f is a staircase of that height.
 */
function* bracketsBeside(f: Sampler, fit: Fit, start: Sample, scale: number, misfit: number): Brackets {
  const { mapping } = fit;
  const direction = mapping.toT(start.x) < 0 ? 1 : -1;
  const room = scale / 32;
  // Among few doubles, brackets so close together would all feel one jump.
  if (room < 64 * ulpOf(start.x)) return;
  const change = Math.abs(fit.at(mapping.toT(start.x + direction * room)) - fit.at(mapping.toT(start.x)));
  for (const width of [0, room * Math.min(1, (8 * misfit) / change)]) {
    let near = start;
    for (let i = 0; i < (width > 0 ? 3 * JUMPS : JUMPS); i++) {
      const x = near.x + direction * Math.max(width, 3 * ulpOf(near.x));
      if (!f.holds(x)) return;
      const far = f.sample(x);
      yield direction > 0 ? [near, far] : [far, near];
      near = far;
    }
  }
}

/** The least of the first `count` jumps that are of about the misfit's size; or 0, if there are not so many. */
function leastJump(f: Sampler, fit: Fit, brackets: Brackets, misfit: number, count: number): number {
  const jumps: Jump[] = [];
  for (const [lo, hi] of brackets) {
    const jump = jumpBetween(f, fit, lo, hi, misfit);
    if (jump === "singular") return 0;
    // Rounding to steps of 1 gives a fit an error of about 1/2, but far less if the nodes are lucky.
    if (!jump || !(jump.size >= misfit / 4) || jumps.some((other) => other.lo < jump.hi && jump.lo < other.hi))
      continue;
    if (jumps.push(jump) === count) return Math.min(...jumps.map(({ size }) => size));
  }
  return 0;
}

interface Jump {
  readonly lo: number;
  readonly hi: number;
  readonly size: number;
}

/** Bisects toward the greater change in the residual. That change dies away unless f jumps, or has a pole. */
function jumpBetween(f: Sampler, fit: Fit, lo: Sample, hi: Sample, misfit: number): Jump | "singular" | undefined {
  const least = misfit / 4;
  let [atLo, atHi] = [fit.residual(lo), fit.residual(hi)];
  // The many roundings in a long sum do not all change between two neighbours.
  const length = Math.min(1, halfWidth(fit.samples[0].x, fit.samples[DEGREE - 1].x));
  const close = Math.max(4 * ulpOf(lo.x), misfit <= 4 * TOLERANCE * fit.size ? CLOSE * length : 0);
  if (hi.x - lo.x <= close && Math.abs(atHi - atLo) < least) return undefined;
  for (let i = 0, calm = 0; i < MAX_CUTS && hi.x - lo.x > close; i++) {
    const x = lo.x + CUT * halfWidth(lo.x, hi.x);
    const middle = f.sample(x);
    const atMiddle = fit.residual(middle);
    if (!(Math.abs(atMiddle) <= GROWTH * misfit)) return "singular";
    const isLeftRougher = Math.abs(atMiddle - atLo) > Math.abs(atHi - atMiddle);
    // On a staircase, the level part has no jump.
    if (middle.value === hi.value || (isLeftRougher && middle.value !== lo.value)) [hi, atHi] = [middle, atMiddle];
    else [lo, atLo] = [middle, atMiddle];
    // Noise too makes a small change now and then, but seldom three times in a row.
    calm = Math.abs(atHi - atLo) >= least ? 0 : calm + 1;
    if (calm === 3) return undefined;
  }
  // On a piece of few doubles the interpolant's own wiggles get this far, so f's third difference decides.
  const step = Math.max(hi.x - lo.x, ulpOf(lo.x));
  if (!f.holds(lo.x - step) || !f.holds(hi.x + step)) return undefined;
  const [a, b, c, d] = [f.sample(lo.x - step), lo, hi, f.sample(hi.x + step)].map((sample) => fit.product(sample));
  const size = Math.abs(d - a - 3 * (c - b)) / 2;
  return size < Infinity ? { lo: lo.x, hi: hi.x, size } : "singular";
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
