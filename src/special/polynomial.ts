// What the polynomials and Kummer's function share: they are real and regular on the whole line.
import type { Behaviour } from "../iter/queries/family";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { power, scaled, type Wave } from "../ode-pairs/wave";
import { withInterpolation } from "../values/interpolation";
import { sourceOf } from "../values/layout";
import type { Solution } from "../values/solution";
import { Table } from "../values/table";
import { derivativeOfConstant } from "./no-zeros";

/** An entire function, whose derivatives are multiples of others of its kind. */
export interface Entire extends Pick<Behaviour, "zeros" | "positiveOnly" | "asymmetric"> {
  readonly solution: () => Solution;
  /** 1 for an even function and −1 for an odd one. */
  readonly parity?: number;
  /** Absent for a constant. */
  readonly derivative?: () => Entire;
}

/** constant·f. The constant may be costly, and zeros do not need it. */
export function multiple(constant: () => Wide, f: Entire): Entire {
  const { derivative } = f;
  const solution = (): Solution => {
    const [own, factor] = [f.solution(), constant()];
    return { ...own, at: (x) => scaled(own.at(x), factor) };
  };
  return { ...f, solution, derivative: derivative && (() => multiple(constant, derivative())) };
}

export function entireBehaviour({ solution, parity = 0, derivative, ...rest }: Entire): Behaviour {
  return {
    ...rest,
    values(label) {
      const own = solution();
      const limitAt = (x: number): number | undefined => (Number.isFinite(x) ? undefined : limitOf(own, Math.sign(x)));
      return new Table(label, withInterpolation(sourceOf(own), own), {
        lower: -Infinity,
        upper: Infinity,
        parity,
        limitAt,
      });
    },
    derivative: () => (derivative ? entireBehaviour(derivative()) : derivativeOfConstant()),
  };
}

/** Far out the function is a power of x or an exponential, so its slope tells whether it grows, dies or stays. */
function limitOf({ at }: Solution, side: number): number {
  const { u, slope } = at(dd.from(side * 1e200));
  const trend = side * wide.sign(u) * wide.sign(slope);
  return trend > 0 ? wide.sign(u) * Infinity : trend < 0 ? 0 : wide.toNumber(u);
}

/** (−1)ⁿ. */
export function alternating(n: number): Wide {
  return wide.fromNumber(n % 2 ? -1 : 1);
}

/** xⁿ for a whole n ≥ 0, and any x. */
export function monomial(x: Wide, n: number): Wide {
  if (n === 0 || wide.sign(x) === 0) return n ? wide.ZERO : wide.ONE;
  return wide.sign(x) < 0 ? wide.mul(alternating(n), monomial(wide.neg(x), n)) : power(x, dd.from(n)).value;
}

/** The wave of p(x²), or of x·p(x²) for an odd degree, from the wave of p at x². */
export function ofSquare(n: number, x: DD, { u, slope }: Wave): Wave {
  const point = wide.from(x);
  const rise = wide.mul(slope, wide.from(x, 1));
  return n % 2 ? { u: wide.mul(point, u), slope: wide.add(u, wide.mul(point, rise)) } : { u, slope: rise };
}
