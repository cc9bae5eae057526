// Finds the place of a pole that spoils a fit, however faint it is.
//
// Take n samples (xⱼ, fⱼ) and their barycentric weights wⱼ = 1/∏(xⱼ − xᵢ). The sum Σ wⱼ·fⱼ is a divided difference, and
// vanishes for a polynomial of degree below n − 1. If f is such a polynomial over x − p, then Σ wⱼ·(xⱼ − p)·fⱼ = 0, and
// p is the mean of the xⱼ with the weights wⱼ·fⱼ. The smooth part of f drops out, whatever its size. Sampling f at each
// new p and adding that sample converges quadratically to a simple pole, and linearly to a multiple one.
import { ulpOf } from "../../numeric/ulp";
import { type Fit, nodes, weightOf } from "./fit";
import { REACH } from "./poles";
import { halfWidth, type Sampler } from "./sampler";

/** With one pole, the same weights give the nodes no variance. Above this, in t, the misfit has some other cause. */
const MAX_VARIANCE = 0.02;
/** Enough for a triple pole, at which each step is 2/3 of the last. */
const MAX_STEPS = 100;
/** Rounding in f ends the convergence. So does a singularity of another kind. */
const MAX_IDLE_STEPS = 3;
/** Rounding may end it this far from the pole, as a fraction of the piece. That leaves room for single precision. */
const CONVERGED = 1e-5;
/** Close to a pole, the residual is far greater than the fit's error. Close to a jump or a kink, it is not. */
const GROWTH = 16;

/** A place at which the iteration settles. `measurePole` decides whether a pole is there. */
export function locatePole(f: Sampler, fit: Fit): number | undefined {
  const { mapping, samples, missing, unit } = fit;
  if (!mapping.isLinear || !suggestsPole(fit)) return undefined;
  const half = halfWidth(mapping.toX(-1), mapping.toX(1));
  const known = samples.filter((_, j) => j !== missing);
  const places = known.map(({ x }) => x);
  const values = known.map((sample) => fit.product(sample) / unit);
  let weights = places.map((x) => 1 / places.reduce((w, other) => (other === x ? w : (w * (x - other)) / half), 1));

  let [leastStep, idle] = [Infinity, 0];
  let peak = { x: NaN, residual: GROWTH * fit.error };
  const settled = (): number | undefined =>
    leastStep <= Math.max(CONVERGED * half, 4 * ulpOf(peak.x)) && !Number.isNaN(peak.x) ? peak.x : undefined;
  for (let i = 0; i < MAX_STEPS && idle < MAX_IDLE_STEPS; i++) {
    const last = places[places.length - 1];
    const terms = weights.map((weight, j) => weight * values[j]);
    const offset = sum(terms.map((term, j) => term * (places[j] - last))) / sum(terms);
    if (!(Math.abs(mapping.toT(last + offset)) <= REACH)) break;
    // The doubles are so dense at 0 that the iteration would never land there.
    const isZero = Math.abs(last + offset) < 1e-10 * half && f.holds(0) && !places.includes(0);
    const x = isZero ? 0 : Math.min(Math.max(last + offset, f.lo), f.hi);
    const step = Math.min(...places.map((place) => Math.abs(last + offset - place)));
    if (step < 0.8 * leastStep) [leastStep, idle] = [step, 0];
    else idle++;
    // If the first step stays on a node, then that node is as near to the pole as a double can be.
    if (places.includes(x)) return i === 0 && step <= 4 * ulpOf(x) ? x : settled();
    const sample = f.sample(x);
    const value = fit.product(sample) / unit;
    if (!Number.isFinite(value)) return x;
    const residual = Math.abs(fit.residual(sample));
    if (residual > peak.residual) peak = { x, residual };

    // Only the weights' ratios matter. The new one comes from the last one, as its own product could underflow.
    const ratio = places.reduce((r, place) => (place === last ? -r : (r * (last - place)) / (x - place)), 1);
    weights = weights.map((weight, j) => weight * ((last - x) / (places[j] - x)));
    weights.push(weights[weights.length - 1] * ratio);
    const greatest = Math.max(...weights.map(Math.abs));
    weights = weights.map((weight) => weight / greatest);
    places.push(x);
    values.push(value);
  }
  return settled();
}

/** A test that costs no call of f. */
function suggestsPole({ values, missing }: Fit): boolean {
  const t = nodes();
  const terms = values.map((value, j) => weightOf(j) * value * (missing < 0 ? 1 : t[j] - t[missing]));
  const mean = sum(terms.map((term, j) => term * t[j])) / sum(terms);
  const variance = sum(terms.map((term, j) => term * (t[j] - mean) ** 2)) / sum(terms);
  return Math.abs(mean) <= REACH && Math.abs(variance) <= MAX_VARIANCE;
}

function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}
