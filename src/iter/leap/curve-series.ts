// The Taylor series of a block's curve, in plain doubles, and how far it can be trusted.

/** A higher degree gives longer blocks at a cost that grows as its cube. The cost per zero is least near 24. */
export const MAX_DEGREE = 24;
/** Lower degrees would save next to nothing. */
const MIN_DEGREE = 8;
/**
 * The bound on the last two terms, relative to the curve's nonlinear part plus one spacing of the zeros. The terms that
 * are left off are about 20 times smaller.
 */
const TOLERANCE = 3e-19;
/** The factor by which a width is cut until it meets that bound. */
const CUT = 0.96875;

/** The Taylor coefficients of ξ, where dξ/dv = m(ξ) and ξ(0) = 0. Each derivative of ξ is m·d/dξ of the one before. */
export function curveSeries(m: readonly number[], degree: number): number[] {
  const derivative = m.slice(0, degree + 1);
  const xi = m.slice(0, degree + 1);
  xi[0] = 0;
  xi[1] = 1;
  for (let n = 2; n <= degree; n++) {
    const terms = degree - n + 1;
    const inverse = 1 / n;
    for (let j = 0; j < terms; j++) derivative[j] = derivative[j + 1] * ((j + 1) * inverse);
    multiply(derivative, m, terms);
    xi[n] = derivative[0];
  }
  return xi;
}

/** Multiplies the first terms of a series by m, where m₀ = 1: in place, from the top down, four terms at a time. */
function multiply(series: number[], m: readonly number[], terms: number): void {
  let j = terms - 1;
  for (; j >= 3; j -= 4) {
    // prettier-ignore
    let a = 0, b = 0, c = 0, d = 0, m1 = 0, m2 = 0, m3 = 0;
    for (let i = 0; i <= j; i++) {
      const term = series[j - i];
      const m0 = m[i];
      a += term * m0;
      b += term * m1;
      c += term * m2;
      d += term * m3;
      m3 = m2;
      m2 = m1;
      m1 = m0;
    }
    series[j] = a;
    series[j - 1] = b;
    series[j - 2] = c;
    series[j - 3] = d;
  }
  if (j >= 2) series[2] += series[1] * m[1] + series[0] * m[2];
  if (j >= 1) series[1] += series[0] * m[1];
}

/** The widest range of v, up to a limit, over which the last terms are negligible, and the degree that it needs. */
export function fit(xi: readonly number[], limit: number, pace: number): { width: number; nextDegree: number } {
  let degree = xi.length - 1;
  let width = limit;
  // The powers of the width and of CUT, one below the degree.
  let power = 1;
  let cut = 1;
  for (let j = 1; j < degree; j++) {
    power *= width;
    cut *= CUT;
  }
  // Every other term of an odd or even curve vanishes, so two terms are tested.
  const suffices = (): boolean =>
    (Math.abs(xi[degree - 1]) + Math.abs(xi[degree]) * width) * power <=
    TOLERANCE * ((Math.abs(xi[2]) + Math.abs(xi[3]) * width) * width * width + pace);

  for (; width > 0.01 * pace && !suffices(); width *= CUT) power *= cut;
  if (width < limit) return { width, nextDegree: Math.min(MAX_DEGREE, degree + 3) };
  for (; degree >= MIN_DEGREE && suffices(); degree--) power /= width;
  // One more than the least that suffices here.
  return { width, nextDegree: Math.min(MAX_DEGREE, degree + 2) };
}
