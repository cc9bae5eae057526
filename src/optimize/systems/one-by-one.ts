// Brown's and Brent's methods take the equations one by one. Each is made linear and solved along the directions that
// leave the earlier ones unchanged. There are ever fewer of those, so an iteration takes half the values of Newton's.
import { powerOfTwo } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import { log } from "../../numeric/elementary";
import { along, axes, maxNorm } from "../vectors";
import type { Equations } from "./equations";
import { DIFFERENCE, type Iterate, type Method } from "./method";

/** A step of this many times the best length still gives a derivative to four digits. */
const MAX_DISPARITY = powerOfTwo(12);

/**
 * Given the changes of equation k along directions k and on, not all 0, recombines those directions so that it changes
 * along direction k alone. Returns that change.
 */
type Reduction = (directions: Float64Array[], k: number, changes: Float64Array) => number;

/** Brown's: a step of Gaussian elimination, with the greatest change as the pivot. */
export const eliminate: Reduction = (directions, k, changes) => {
  const greatest = maxNorm(changes);
  const p = changes.findIndex((change) => Math.abs(change) === greatest);
  [directions[k], directions[k + p], changes[0], changes[p]] = [
    directions[k + p],
    directions[k],
    changes[p],
    changes[0],
  ];
  for (let j = 1; j < changes.length; j++) {
    directions[k + j] = along(directions[k + j], -changes[j] / changes[0], directions[k]);
  }
  return changes[0];
};

/** Brent's: a Householder reflection, which keeps the directions orthogonal. */
export const reflect: Reduction = (directions, k, changes) => {
  const greatest = maxNorm(changes);
  const mirror = changes.map((change) => change / greatest);
  const length = (mirror[0] < 0 ? -1 : 1) * Math.sqrt(mirror.reduce((sum, entry) => sum + entry * entry, 0));
  mirror[0] += length;
  const image = mirror
    .reduce<Float64Array>((sum, entry, j) => along(sum, entry, directions[k + j]), new Float64Array(directions.length))
    .map((entry) => entry / (length * mirror[0]));
  mirror.forEach((entry, j) => (directions[k + j] = along(directions[k + j], -entry, image)));
  return -length * greatest;
};

/** The number of refinements that gives the best order of convergence for each value of an equation. */
export function bestRefinements(n: number): number {
  const efficiency = (sweeps: number): number => log(dd.from(sweeps + 1)).hi / (n + 2 * sweeps + 1);
  let sweeps = 1;
  while (sweeps < n && efficiency(sweeps + 1) > efficiency(sweeps)) sweeps++;
  return sweeps - 1;
}

export class OneByOne implements Method {
  private directions: Float64Array[] = [];
  /** The change of each equation along its own direction. */
  private readonly pivots: Float64Array;

  constructor(
    private readonly equations: Equations,
    private readonly units: Float64Array,
    private readonly reduce: Reduction,
    private readonly mostRefinements = 0,
  ) {
    this.pivots = new Float64Array(units.length);
  }

  iterate(from: Float64Array): Iterate {
    const { equations, pivots } = this;
    const directions = (this.directions = axes(this.differenceSteps(from)));
    let [x, residual] = [from, 0];
    for (let k = 0; k < x.length; k++) {
      const value = equations.one(k, x);
      residual = Math.max(residual, Math.abs(value));
      const changes = Float64Array.from(directions.slice(k), (step) => equations.one(k, along(x, 1, step)) - value);
      const greatest = maxNorm(changes);
      if (!(greatest < Infinity)) throw equations.failure(`the search diverges: equation ${k} overflows`);
      pivots[k] = greatest === 0 ? 0 : this.reduce(directions, k, changes);
      if (pivots[k] !== 0) x = along(x, -value / pivots[k], directions[k]);
    }
    equations.estimate(from, residual);
    return { x, residual, singular: pivots.includes(0) };
  }

  /** The paper's steps are equal, and suit the greatest unknown. They would swamp one that is far smaller. */
  private differenceSteps(x: Float64Array): Float64Array {
    const sizes = x.map((coordinate, j) => Math.max(Math.abs(coordinate) / this.units[j], 1));
    const greatest = maxNorm(sizes);
    const areAlike = greatest <= MAX_DISPARITY * Math.min(...sizes);
    return sizes.map((size, j) => DIFFERENCE * this.units[j] * (areAlike ? greatest : size));
  }

  *refinements(from: Iterate): Generator<Iterate, void> {
    const { equations, directions, pivots } = this;
    let last = from;
    for (let sweep = 0; sweep < this.mostRefinements; sweep++) {
      let [x, residual] = [last.x, 0];
      for (let k = 0; k < x.length; k++) {
        const value = equations.one(k, x);
        if (pivots[k] === 0 || Math.abs(value) >= last.residual) return;
        residual = Math.max(residual, Math.abs(value));
        x = along(x, -value / pivots[k], directions[k]);
      }
      equations.estimate(last.x, residual);
      yield (last = { x, residual, singular: false });
    }
  }
}
