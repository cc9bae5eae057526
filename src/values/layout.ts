// Which intervals are cells, and of what kind. That depends on the function alone.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import type { Wide } from "../numeric/wide";
import { about, boundOnQ, distanceToRoot, frequencySquared, valueAt } from "../ode-pairs/equation";
import { type Oscillation, oscillationAt } from "../ode-pairs/frequency";
import { smoothRadius } from "../ode-pairs/modulus";
import { Cell, TERMS } from "./cell";
import { PHASE_DEGREE, PhaseCell } from "./phase-cell";
import type { Solution } from "./solution";
import { taylorSeries, type TaylorSeries } from "./taylor-series";

/** A cell reaches this fraction of the way to a singular point, and a phase cell as far towards a turning point. */
export const MAX_REACH = 1 / 32;
/** The radians, or factors of e, from the centre of a Taylor cell to its edge. Its terms in doubles round below 1e-20. */
export const MAX_PHASE = 0.3;
/** The radians from a phase cell to a turning point or singular point. Its amplitude is then smooth enough for doubles. */
const LEAST_CLEARANCE = 256;
/** The radians that the cubic term of a phase may reach in plain doubles, and the fraction by which μ may change. */
const MAX_TWIST = 0.004;
const MAX_GROWTH = 0.04;
/** Cells shorter than this fraction of the way to such a point would seldom be used twice. */
const LEAST_REACH = 1 / 8192;

/** A cell that is 0, for which a table asks the source itself. */
export const NO_CELL = /* @__PURE__ */ new Cell(0, 1, { first: [], rest: [], exponent: 0 });

/** A function of x, as a table needs it. */
export interface Source {
  /** The value, without a cell. */
  readonly at: (x: DD) => Wide;
  /** The cell on centre ± half, or undefined if that must be halved. */
  readonly cellAt: (centre: number, half: number) => Cell | undefined;
}

/** What differentiation makes of the series. */
export interface Differentiation {
  readonly taylor: (series: TaylorSeries, half: number) => TaylorSeries;
  readonly oscillation: (oscillation: Oscillation) => Oscillation;
}

/** The values of a solution, or with a differentiation those of its derivative. */
export function sourceOf(solution: Solution, differentiation?: Differentiation): Source {
  const { equation, tilt } = solution;
  const { sigma } = equation;
  const derivatives = differentiation ? 1 : 0;
  const cellAt = (centre: number, half: number): Cell | undefined => {
    const taylor = (terms: number): TaylorSeries => {
      const series = taylorSeries(solution, centre, half, terms, derivatives);
      return differentiation?.taylor(series, half) ?? series;
    };
    if (half > MAX_REACH * distanceToRoot(sigma, centre)) return undefined;
    const growth = half * Math.abs(valueAt(tilt, centre) / valueAt(sigma, centre));
    if (growth + half * Math.sqrt(boundOnQ(equation, centre - half, 2 * half)) <= MAX_PHASE) {
      return new Cell(centre, half, taylor(TERMS));
    }

    const radius = smoothRadius(equation, centre);
    const omega = (t: number): number => half * Math.sqrt(frequencySquared(equation, centre + t * half));
    const reach = half / radius;
    // Each term of the phase is about `reach` times the last, though one of them may vanish.
    const twist =
      (Math.abs(omega(1) - omega(-1)) * reach) / 8 +
      Math.abs(omega(1) - 2 * omega(0) + omega(-1)) / 6 -
      1e-15 * omega(0);
    if (reach <= MAX_REACH && omega(0) >= LEAST_CLEARANCE * reach && growth <= MAX_GROWTH && twist <= MAX_TWIST) {
      const own = oscillationOf(solution, centre, half, PHASE_DEGREE + 2 * derivatives);
      return new PhaseCell(centre, half, differentiation?.oscillation(own) ?? own, taylor(2));
    }
    return half < LEAST_REACH * radius ? NO_CELL : undefined;
  };
  return { at: (x) => solution.at(x)[differentiation ? "slope" : "u"], cellAt };
}

/** The amplitude of f is μ times that of u. */
function oscillationOf({ equation, tilt }: Solution, centre: number, half: number, degree: number): Oscillation {
  const x = dd.from(centre);
  const own = oscillationAt(equation, x, half, degree);
  // κ = tilt/σ, in t.
  const [[k0, k1], [s0, s1, s2]] = [about(tilt, x), about(equation.sigma, x)];
  let [last, before] = [0, 0];
  for (let j = 0; j < own.growth.length; j++) {
    const next = (half * (([k0.hi, k1.hi * half][j] ?? 0) - s1.hi * last - s2.hi * half * before)) / s0.hi;
    own.growth[j] += next;
    [last, before] = [next, last];
  }
  return own;
}
