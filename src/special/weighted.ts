// A polynomial times the square root of its weight function: the orthonormal forms, and the associated Legendre functions.
import type { Behaviour } from "../iter/queries/family";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exp } from "../numeric/elementary";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { Quadratic } from "../ode-pairs/equation";
import { power, type Wave } from "../ode-pairs/wave";
import { sourceOf } from "../values/layout";
import { solutionOf } from "../values/solution";
import { type Domain, Table, untabulated } from "../values/table";
import { refuseZeros, secondDerivative, VALUES_ONLY } from "./no-zeros";
import { type Entire, entireBehaviour } from "./polynomial";

/** The factor W = (x − lower)^left·(upper − x)^right·e^(−linear·x − quadratic·x²). An infinite end has no power. */
export interface Weight {
  readonly lower: number;
  readonly upper: number;
  readonly left?: DD;
  readonly right?: DD;
  readonly linear?: number;
  readonly quadratic?: number;
  /** σ·W′/W, for the σ of the polynomial's equation. */
  readonly tilt: Quadratic;
}

/** Stands for an infinite exponent until the terms of a sum have been compared. */
const INFINITE = 1e300;

/** A value and its first few derivatives. */
type Jet = readonly Wide[];

/** @param extrema The zeros of the derivative, where they are offered. */
export function weighted(p: Entire, weight: Weight, extrema?: Behaviour["zeros"]): Behaviour {
  const { lower, upper } = weight;
  const limitAt = (x: number): number | undefined =>
    Math.abs(x) === Infinity && x >= lower && x <= upper ? 0 : undefined;
  const domainOf = (derivatives: number): Domain => ({
    lower,
    upper,
    limitAt,
    parity: (p.parity ?? 0) * (derivatives % 2 ? -1 : 1),
  });
  const derivativeValues =
    (count: number): Behaviour["values"] =>
    (label) => {
      let behaviour = entireBehaviour(p);
      const tables = [behaviour.values(label)];
      while (tables.length <= count) tables.push((behaviour = behaviour.derivative?.() as Behaviour).values(label));
      return untabulated(
        (x) =>
          timesWeight(
            weight,
            x,
            tables.map((table) => table.wide(x)),
          )[count],
        label,
        domainOf(count),
      );
    };
  return {
    zeros: p.zeros,
    values(label) {
      const { equation, tilt, at: polynomialAt } = p.solution();
      const at = (x: DD): Wave => {
        const own = polynomialAt(x);
        const [u, slope] = timesWeight(weight, x.hi, [own.u, own.slope]);
        return { u, slope };
      };
      const [t0, t1] = [0, 1].map((j) => dd.add(tilt[j], weight.tilt[j]));
      return new Table(label, sourceOf(solutionOf(equation, at, t0, t1)), domainOf(0));
    },
    derivative: () => ({
      zeros: extrema ?? refuseZeros(` is the derivative of a weighted polynomial${VALUES_ONLY}`),
      values: derivativeValues(1),
      derivative: () => secondDerivative(derivativeValues(2)),
    }),
  };
}

/** The jet of W·p, from that of p. */
function timesWeight(
  { lower, upper, left, right, linear = 0, quadratic = 0 }: Weight,
  x: number,
  polynomial: Jet,
): Jet {
  let jet = polynomial;
  if (left) jet = leibniz(jet, powerJet(dd.sum(x, -lower), 1, left, jet.length));
  if (right) jet = leibniz(jet, powerJet(dd.sum(upper, -x), -1, right, jet.length));
  jet = jet.map((value) => (value.exponent < INFINITE ? value : wide.from(value.mantissa, Infinity)));
  if (!linear && !quadratic) return jet;
  // The exponential comes last, as its exponent may be too large for a sum.
  const point = wide.fromNumber(x);
  const rate = wide.fromNumber(-linear - 2 * quadratic * x);
  const size = exp(wide.toDD(wide.mul(point, wide.fromNumber(-linear - quadratic * x))));
  const bend = wide.sub(wide.mul(rate, rate), wide.fromNumber(2 * quadratic));
  return leibniz(jet, [wide.ONE, rate, bend]).map((value) => wide.mul(value, size));
}

/** The jet of s^a, where ds/dx is the direction. At s = 0, each derivative is infinitely larger than the last. */
function powerJet(s: DD, direction: number, a: DD, length: number): Jet {
  const point = wide.from(s);
  let term = s.hi ? power(point, a).value : wide.ONE;
  return Array.from({ length }, (_, j) => {
    const own = term;
    const exponent = dd.plus(a, -j);
    term = wide.times(s.hi ? wide.div(term, point) : term, dd.scale(exponent, direction));
    if (s.hi || exponent.hi === 0) return own;
    return exponent.hi < 0 && wide.sign(own) ? wide.from(own.mantissa, (j + 1) * INFINITE) : wide.ZERO;
  });
}

/** The product rule, up to the second derivative. */
function leibniz(f: Jet, g: Jet): Jet {
  return f.map((_, k) => {
    let total = wide.ZERO;
    for (let j = 0; j <= k; j++)
      total = wide.add(total, wide.times(wide.mul(f[j], g[k - j]), dd.from(j > 0 && j < k ? k : 1)));
    return total;
  });
}
