import { along, maxNorm, nudged } from "../vectors";
import type { Equations } from "./equations";
import { DIFFERENCE, type Iterate, type Method } from "./method";

/** Newton's method with a Jacobian from forward differences, and full steps. */
export class Newton implements Method {
  values: Float64Array | undefined;

  constructor(
    private readonly equations: Equations,
    private readonly units: Float64Array,
  ) {}

  iterate(x: Float64Array): Iterate {
    const { equations, units } = this;
    const values = this.values ?? equations.all(x);
    const rows = Array.from(x, () => new Float64Array(x.length));
    x.forEach((coordinate, j) => {
      const step = DIFFERENCE * Math.max(Math.abs(coordinate), units[j]);
      equations.all(nudged(x, j, step)).forEach((value, k) => (rows[k][j] = (value - values[k]) / step));
    });
    const { solution, singular } = solveLinear(rows, values.slice());
    const next = along(x, -1, solution);
    this.values = equations.all(next);
    return { x: next, residual: maxNorm(this.values), singular };
  }
}

/**
 * Gaussian elimination with row pivoting, in place. A zero pivot gives way to a tiny one, as in Moré and Cosnard's
 * code: the long step that follows often leads to where the Jacobian is regular. That rule is why no library does this
 * job.
 */
function solveLinear(rows: Float64Array[], right: Float64Array): { solution: Float64Array; singular: boolean } {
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
