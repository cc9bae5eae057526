import { along, maxNorm, nudged } from "../vectors";
import type { Equations } from "./equations";
import { jacobian, solveLinear } from "./linear-model";
import type { Iterate, Method } from "./method";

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
    const rows = jacobian(x, units, (j, step) =>
      equations.all(nudged(x, j, step)).map((value, k) => (value - values[k]) / step),
    );
    const { solution, singular } = solveLinear(rows, values.slice());
    const next = along(x, -1, solution);
    this.values = equations.all(next);
    return { x: next, residual: maxNorm(this.values), singular };
  }
}
