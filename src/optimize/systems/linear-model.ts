// The equations made linear at a point, and the solution of those.
import { maxNorm } from "../vectors";
import { DIFFERENCE } from "./method";

/** The rows of the Jacobian at x, from the differences that `slopesAlong` takes over a step in unknown j. */
export function jacobian(
  x: Float64Array,
  units: Float64Array,
  slopesAlong: (j: number, step: number) => Float64Array,
): Float64Array[] {
  const rows = Array.from(x, () => new Float64Array(x.length));
  x.forEach((coordinate, j) => {
    slopesAlong(j, DIFFERENCE * Math.max(Math.abs(coordinate), units[j])).forEach((slope, k) => (rows[k][j] = slope));
  });
  return rows;
}

/**
 * Gaussian elimination with row pivoting, in place. A zero pivot gives way to a tiny one, as in Moré and Cosnard's
 * code: the long step that follows often leads to where the Jacobian is regular. That rule is why no library does this
 * job.
 */
export function solveLinear(rows: Float64Array[], right: Float64Array): { solution: Float64Array; singular: boolean } {
  const n = right.length;
  const tinyPivot = Number.EPSILON * Math.max(1, ...rows.map(maxNorm));
  let singular = false;
  for (let k = 0; k < n; k++) {
    let largest = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[largest][k])) largest = i;
    [rows[k], rows[largest], right[k], right[largest]] = [rows[largest], rows[k], right[largest], right[k]];
    const pivotRow = rows[k];
    if (pivotRow[k] === 0) [pivotRow[k], singular] = [tinyPivot, true];
    for (let i = k + 1; i < n; i++) {
      const row = rows[i];
      const factor = row[k] / pivotRow[k];
      for (let j = k + 1; j < n; j++) row[j] -= factor * pivotRow[j];
      right[i] -= factor * right[k];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let j = k + 1; j < n; j++) right[k] -= rows[k][j] * right[j];
    right[k] /= rows[k][k];
  }
  return { solution: right, singular };
}
