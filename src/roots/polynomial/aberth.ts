// The Ehrlich–Aberth iteration: Newton's method on every root at once, each with the others divided out. Nothing is
// deflated, so a high degree loses no accuracy.
import { type Complex, div } from "../../numeric/complex";
import * as dd from "../../numeric/double-double";
import { exp, logOfWide, sinCosPi } from "../../numeric/elementary";
import * as wide from "../../numeric/wide";
import { modulus, type Polynomial } from "./horner";

/** Starts on circles. Each edge of the upper hull of the points (k, log |aₖ|) tells how many roots have which size. */
export function startingPoints({ degree, mantissas, exponents }: Polynomial): Complex[] {
  const heights = Array.from(mantissas, (m, k) =>
    m === 0 ? NaN : logOfWide(wide.from(dd.from(Math.abs(m)), exponents[k])).hi,
  );
  const fall = (from: number, to: number): number => (heights[from] - heights[to]) / (to - from);
  const hull = [0];
  for (let k = 1; k <= degree; k++) {
    if (mantissas[k] === 0) continue;
    while (
      hull.length > 1 &&
      fall(hull[hull.length - 2], k) <= fall(hull[hull.length - 2], hull[hull.length - 1]) + 1e-9
    ) {
      hull.pop();
    }
    hull.push(k);
  }
  return hull.slice(1).flatMap((to, edge) => {
    const from = hull[edge];
    const radius = wide.toNumber(exp(dd.from(fall(from, to))));
    // No start is real or mirrors another, as a real polynomial would keep it so. The golden ratio spreads the edges.
    return Array.from({ length: to - from }, (_, j) => onCircle(radius, (j + 0.17) / (to - from) + 0.618034 * from));
  });
}

function onCircle(radius: number, turns: number): Complex {
  const half = sinCosPi(wide.fromNumber(turns - Math.round(turns)));
  const [sin, cos] = [wide.toNumber(half.sin), wide.toNumber(half.cos)];
  return { re: radius * (cos * cos - sin * sin), im: radius * (2 * sin * cos) };
}

/** Moves the points until each is as close to a root as the precision tells. False if that took too long. */
export function converge(polynomial: Polynomial, points: Complex[], compensated: boolean): boolean {
  let moving = points;
  for (let sweep = 0; polynomial.allowsSweep(sweep) && moving.length > 0; sweep++) {
    moving = moving.filter((z) => improve(polynomial, z, points, compensated));
  }
  return moving.length === 0;
}

/** Takes the step p/(p′ − p·Σ 1/(z − other)), and tells whether z needs another. */
function improve(polynomial: Polynomial, z: Complex, points: readonly Complex[], compensated: boolean): boolean {
  const { value, slope, noise, unit } = polynomial.at(z, compensated);
  if (modulus(value.re, value.im) <= noise) return false;
  const inverse = 1 / unit;
  let pullRe = 0;
  let pullIm = 0;
  for (let j = 0; j < points.length; j++) {
    const other = points[j];
    const re = (z.re - other.re) * inverse;
    const im = (z.im - other.im) * inverse;
    const weight = 1 / (re * re + im * im);
    // Leaves out z itself, and points so far away that the square overflows.
    if (weight === 0 || weight === Infinity) continue;
    pullRe += re * weight;
    pullIm -= im * weight;
  }
  const ratio = div(slope, value);
  const step = div({ re: 1, im: 0 }, { re: ratio.re - pullRe, im: ratio.im - pullIm });
  const [re, im] = [z.re - step.re * unit, z.im - step.im * unit];
  // The next sweep finds the other points moved.
  if (!Number.isFinite(re + im) || (re === 0 && im === 0)) return true;
  z.re = re;
  z.im = im;
  return modulus(step.re, step.im) > 2 * Number.EPSILON;
}
