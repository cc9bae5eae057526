// Powell's hybrid method. A step stays within a region where the linear model of the equations can be trusted, and is
// taken only if it lowers their sum of squares. It follows the "dogleg": down the gradient, then towards Newton's step.
import { along, dot, maxNorm, norm, nudged, scaled, square } from "../vectors";
import type { Equations } from "./equations";
import { jacobian, solveLinear } from "./linear-model";
import type { Iterate, Method } from "./method";

/** The first radius, in sizes of the unknowns. With 100, one fewer of the 55 standard starts leads to a root. */
const FIRST_RADIUS = 1;
/** Fractions of the predicted fall in the sum of squares: where a step is taken, and the radius halves and doubles. */
const [ACCEPTABLE, POOR, GOOD] = [1e-4, 0.1, 0.5];
/** The search has stalled after this many iterations in a row that each gain less than SLOW of the sum of squares. */
const MAX_SLOW = 10;
const SLOW = 1e-3;

export class Dogleg implements Method {
  readonly descends = true;
  values: Float64Array | undefined;
  private radius = FIRST_RADIUS;
  private slow = 0;

  constructor(
    private readonly equations: Equations,
    private readonly units: Float64Array,
  ) {}

  iterate(x: Float64Array): Iterate {
    const values = (this.values ??= this.equations.all(x));
    // Each unknown is measured by its size, and each equation by its steepest slope, so that units do not matter.
    const sizes = x.map((coordinate, j) => Math.max(Math.abs(coordinate), this.units[j]));
    const slopes = this.jacobianAt(x, values).map((row) => row.map((slope, j) => slope * sizes[j]));
    const scales = Float64Array.from(slopes, (row, k) => maxNorm(row) || Math.abs(values[k]) || 1);
    const weigh = (vector: Float64Array): Float64Array => vector.map((value, k) => value / scales[k]);
    const rows = slopes.map((row, k) => row.map((slope) => slope / scales[k]));
    const residuals = weigh(values);
    const gainOf = (after: Float64Array): number => 1 - square(norm(after) / norm(residuals));
    const inUnknowns = (step: Float64Array): Float64Array => step.map((part, j) => part * sizes[j]);

    const { solution: newton, singular } = solveLinear(
      rows.map((row) => row.slice()),
      scaled(residuals, -1),
    );
    const cauchy = cauchyStep(rows, residuals);
    const fullStep = inUnknowns(newton);
    // Each refusal halves the radius at least.
    for (;;) {
      const step = doglegStep(cauchy, newton, this.radius);
      const length = norm(step);
      if (!(length > Number.EPSILON)) return { x, residual: maxNorm(values), singular, fullStep, stalled: true };
      const next = along(x, 1, inUnknowns(step));
      const reached = this.equations.allOrNaN(next);
      const gain = gainOf(weigh(reached));
      const agreement = gain > 0 ? gain / gainOf(along(residuals, 1, times(rows, step))) : 0;
      if (agreement < POOR) this.radius = length / 2;
      if (agreement > GOOD) this.radius = Math.max(this.radius, 2 * length);
      if (agreement < ACCEPTABLE) continue;
      this.values = reached;
      this.slow = gain < SLOW ? this.slow + 1 : 0;
      return { x: next, residual: maxNorm(reached), singular, fullStep, stalled: this.slow >= MAX_SLOW };
    }
  }

  /** By forward differences, or by backward ones at the edge of the equations' domain. */
  private jacobianAt(x: Float64Array, values: Float64Array): Float64Array[] {
    const { equations } = this;
    return jacobian(x, this.units, (j, step) => {
      const ahead = equations.allOrNaN(nudged(x, j, step));
      const [moved, distance] = maxNorm(ahead) < Infinity ? [ahead, step] : [equations.all(nudged(x, j, -step)), -step];
      return moved.map((value, k) => (value - values[k]) / distance);
    });
  }
}

function times(rows: readonly Float64Array[], vector: Float64Array): Float64Array {
  return Float64Array.from(rows, (row) => dot(row, vector));
}

/** The step down the gradient to the least sum of squares of the linear model. */
function cauchyStep(rows: readonly Float64Array[], residuals: Float64Array): Float64Array {
  const gradient = residuals.map((_, j) => rows.reduce((sum, row, k) => sum + row[j] * residuals[k], 0));
  const length = norm(gradient);
  return length === 0 ? gradient : scaled(gradient, -square(length / norm(times(rows, gradient))));
}

/** Where the path from 0 through Cauchy's step to Newton's leaves the region, or else its end. */
function doglegStep(cauchy: Float64Array, newton: Float64Array, radius: number): Float64Array {
  if (norm(newton) <= radius) return newton;
  const length = norm(cauchy);
  if (length >= radius) return scaled(cauchy, radius / length);
  const leg = along(newton, -1, cauchy);
  if (!(norm(leg) < Infinity)) return cauchy;
  const direction = scaled(leg, 1 / norm(leg));
  const ahead = dot(cauchy, direction);
  return along(cauchy, Math.sqrt(square(ahead) + (radius - length) * (radius + length)) - ahead, direction);
}
