// The matrix of the discrete Hankel transform. An argument of J in it is as large as πn, so rounding it would shift the
// phase by n ulp. The arguments are kept in double-double, and J is taken from its Taylor series about a grid point.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { besselJ } from "../../special/cylinder";
import { derivativeOf } from "../../special/derivative";

/** Grid points per unit of x. */
const DENSITY = 4;
/** Within ⅛ of a grid point, the first term left off is about 8^−11/11! = 3e-18 of J's amplitude. */
const TERMS = 11;
/** With this many bands, one band's series stay in the processor's cache, and its values in what a member keeps. */
const BANDS = 64;

/** The lower triangle of J_ν(zeros[i]·ratios[k]), row after row. It is filled in bands of rising argument. */
export function kernelMatrix(nu: number, zeros: readonly DD[], ratios: readonly DD[]): Float64Array {
  const J = besselJ(nu);
  const slope = derivativeOf(J);
  // Below this the series converge too slowly, as 0 is near or J grows faster than e^x.
  const gridStart = Math.max(8, 0.75 * nu);
  const n = zeros.length;
  const matrix = new Float64Array((n * (n + 1)) / 2);
  const filled = new Int32Array(n);
  const least = zeros[0].hi * ratios[0].hi;
  const width = (zeros[n - 1].hi - least) / BANDS;
  const series = new Float64Array(TERMS * (Math.ceil(width * DENSITY) + 3));
  for (let band = 0; band < BANDS; band++) {
    const firstPoint = Math.floor((least + band * width) * DENSITY);
    const end = least + (band + 1) * width;
    // NaN marks a series that has not been needed yet.
    series.fill(NaN);
    for (let i = 0, row = 0; i < n; row += ++i) {
      let k = filled[i];
      for (; k <= i; k++) {
        const { hi, lo } = dd.mul(zeros[i], ratios[k]);
        if (hi > end) break;
        if (hi < gridStart) {
          matrix[row + k] = J(hi) + lo * slope(hi);
          continue;
        }
        const point = Math.floor(hi * DENSITY + 0.5);
        const centre = point / DENSITY;
        const at = TERMS * (point - firstPoint);
        if (Number.isNaN(series[at])) expand(series.subarray(at, at + TERMS), nu, centre, J(centre), slope(centre));
        const t = hi - centre + lo;
        let value = 0;
        for (let j = TERMS - 1; j >= 0; j--) value = value * t + series[at + j];
        matrix[row + k] = value;
      }
      filled[i] = k;
    }
  }
  return matrix;
}

/** Writes the Taylor coefficients about x of a solution of x²y″ + xy′ + (x² − ν²)y = 0. */
function expand(a: Float64Array, nu: number, x: number, value: number, slope: number): void {
  a[0] = value;
  a[1] = slope;
  for (let k = 0; k + 2 < TERMS; k++) {
    const earlier = (k > 0 ? 2 * x * a[k - 1] : 0) + (k > 1 ? a[k - 2] : 0);
    const sum = x * (k + 1) * (2 * k + 1) * a[k + 1] + (k * k + (x - nu) * (x + nu)) * a[k] + earlier;
    a[k + 2] = -sum / (x * x * (k + 1) * (k + 2));
  }
}
