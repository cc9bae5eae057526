// The rules with a weight function. Strings neither overflow nor underflow, so plain weights always exist.
import type { BarycentricOptions, JacobiOptions, LaguerreOptions, WeightOptions } from "../../index";
import * as dd from "../../numeric/double-double";
import { chebyshevExponents } from "../../quadrature/rules/chebyshev";
import { type FixedEnds, jacobiEnds } from "../../quadrature/rules/jacobi";
import { withAlpha } from "../../quadrature/rules/laguerre";
import { hermiteRoute } from "../../special/hermite";
import { jacobiRoute } from "../../special/jacobi";
import { laguerreRoute } from "../../special/laguerre";
import type { DigitsOptions } from "../engine/certify";
import { exp, gamma, pi, pow } from "../arithmetic/elementary";
import { type Exact, exactly, type Real } from "../arithmetic/exact";
import { difference, type Float, fromNumber, neg, ONE, sum, ZERO } from "../arithmetic/float";
import { gaussPoints, type Point } from "./gauss";
import type { Precision } from "../arithmetic/precision";
import { type BarycentricRule, type Rule, RuleCall, type RuleOptions } from "./rule";
import { SOLUTIONS } from "../engine/solutions";
import { workForWeights } from "../engine/work";

/** The rule with its `barycentricWeights`. */
export function gaussHermite(
  n: number,
  options: WeightOptions & BarycentricOptions & DigitsOptions & { readonly barycentric: true },
): BarycentricRule;
/** The n-point Gauss–Hermite rule, for the weight function e^(−x²) on the whole line. */
export function gaussHermite(n: number, options?: WeightOptions & BarycentricOptions & DigitsOptions): Rule;
export function gaussHermite(n: number, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussHermite", n, rest);
  const kind = call.choice("weights");
  return call.finish(
    (precision) => {
      const decay = (x: Float): Float => exp(precision, neg(precision.mul(x, x)));
      const mass = kind === "normalized" ? ONE : precision.sqrt(pi(precision));
      const gauss = gaussPoints(precision, SOLUTIONS.hermite(precision, fromNumber(n)), hermiteRoute(n), mass, decay);
      const points = call.sized(precision, gauss, () => ONE);
      return kind === "scaled" ? without(precision, points, decay) : points;
    },
    workForWeights(n, []),
  );
}

/** The rule with its `barycentricWeights`. */
export function gaussLaguerre(
  n: number,
  alpha: Real | undefined,
  options: LaguerreOptions & DigitsOptions & { readonly barycentric: true },
): BarycentricRule;
/** The n-point Gauss–Laguerre rule, for the weight function x^α·e^(−x) on [0, ∞). α is 0 by default. */
export function gaussLaguerre(n: number, alpha?: Real, options?: LaguerreOptions & DigitsOptions): Rule;
/** The rule with its `barycentricWeights`. */
export function gaussLaguerre(
  n: number,
  options: LaguerreOptions & DigitsOptions & { readonly barycentric: true },
): BarycentricRule;
/** The n-point Gauss–Laguerre rule with α = 0, for the weight function e^(−x). */
export function gaussLaguerre(n: number, options: LaguerreOptions & DigitsOptions): Rule;
export function gaussLaguerre(n: number, ...given: unknown[]): Rule {
  const [alpha, ...rest] = withAlpha(given);
  const call = new RuleCall("gaussLaguerre", n, rest);
  const exponent = call.exponent(1, alpha);
  const kind = call.choice("weights");
  const left = call.choice("ends") === "left" ? 1 : 0;
  return call.finish(
    (precision) => {
      const a = precision.read(exponent);
      const decay = (x: Float): Float => exp(precision, neg(x));
      const { mul, div } = precision;
      const [m, b] = [n - left, sum(a, ONE)];
      const mass = kind === "normalized" ? ONE : gamma(precision, b);
      const ends = left
        ? [{ x: ZERO, weight: mul(mass, div(rising(precision, ONE, m), rising(precision, sum(b, ONE), m))) }]
        : [];
      const free = gaussPoints(
        precision,
        SOLUTIONS.laguerre(precision, fromNumber(m), left ? b : a),
        laguerreRoute(m, dd.sum(exponent.nearest, left)),
        remainder(precision, mass, ends),
        (x) => mul(pow(precision, x, a), decay(x)),
      );
      const points = call.sized(precision, [...ends, ...free], (x, i) => (!left ? x : i === 0 ? b : ONE));
      return kind === "scaled" ? without(precision, points, decay) : points;
    },
    workForWeights(n, [exponent]),
  );
}

function without({ div }: Precision, points: readonly Point[], factor: (x: Float) => Float): Point[] {
  return points.map((point) => ({ ...point, weight: div(point.weight, factor(point.x)) }));
}

/** The rule with its `barycentricWeights`. */
export function gaussJacobi(
  n: number,
  alpha: Real,
  beta: Real,
  options: RuleOptions & Omit<JacobiOptions, "interval"> & { readonly barycentric: true },
): BarycentricRule;
/** The n-point Gauss–Jacobi rule, for the weight function (1 − x)^α·(1 + x)^β, or (b − x)^α·(x − a)^β on [a, b]. */
export function gaussJacobi(
  n: number,
  alpha: Real,
  beta: Real,
  options?: RuleOptions & Omit<JacobiOptions, "interval">,
): Rule;
export function gaussJacobi(n: number, alpha: unknown, beta: unknown, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussJacobi", n, rest);
  const exponents = [call.exponent(1, alpha), call.exponent(2, beta)];
  const kind = call.choice("weights");
  return jacobiRule(call, exponents, kind === "normalized", jacobiEnds(n, call.options.ends));
}

/** The rule with its `barycentricWeights`. */
export function gaussChebyshev(
  n: number,
  options: RuleOptions & { readonly kind?: 1 | 2 | 3 | 4 } & { readonly barycentric: true },
): BarycentricRule;
/** The n-point Gauss–Chebyshev rule of the first to fourth kind. */
export function gaussChebyshev(n: number, options?: RuleOptions & { readonly kind?: 1 | 2 | 3 | 4 }): Rule;
export function gaussChebyshev(n: number, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussChebyshev", n, rest);
  return jacobiRule(call, chebyshevExponents(call.options.kind).map(exactly), false, [0, 0]);
}

function jacobiRule(call: RuleCall, exponents: readonly Exact[], normalized: boolean, [left, right]: FixedEnds): Rule {
  const { n } = call;
  const m = n - left - right;
  return call.finish(
    (precision) => {
      const { mul, div, read } = precision;
      const [alpha, beta] = exponents.map(read);
      const [a, b] = [sum(alpha, ONE), sum(beta, ONE)];
      const power = sum(a, beta);
      const mass = (): Float =>
        div(
          mul(pow(precision, fromNumber(2), power), mul(gamma(precision, a), gamma(precision, b))),
          gamma(precision, sum(a, b)),
        );
      const total = normalized ? ONE : mass();
      // The closed form is explained in src/quadrature/rules/jacobi.ts.
      const endWeight = (near: Float, far: Float, k: number): Float =>
        div(
          mul(total, mul(rising(precision, ONE, m), rising(precision, far, m + k))),
          mul(rising(precision, sum(near, ONE), m), rising(precision, sum(near, far), m + k)),
        );
      const first = left ? [{ x: neg(ONE), weight: endWeight(b, a, right) }] : [];
      const last = right ? [{ x: ONE, weight: endWeight(a, b, left) }] : [];
      const free = gaussPoints(
        precision,
        SOLUTIONS.jacobi(precision, fromNumber(m), right ? a : alpha, left ? b : beta),
        jacobiRoute(m, dd.sum(exponents[0].nearest, right), dd.sum(exponents[1].nearest, left)),
        remainder(precision, total, [...first, ...last]),
        (x) => mul(pow(precision, difference(ONE, x), alpha), pow(precision, sum(ONE, x), beta)),
      );
      const points = call.sized(precision, [...first, ...free, ...last], (x, i) => {
        const sigma = mul(left ? ONE : sum(ONE, x), right ? ONE : difference(ONE, x));
        return i < left ? mul(sigma, b) : i >= n - right ? mul(sigma, a) : sigma;
      });
      return call.placed(precision, points, normalized ? ZERO : power);
    },
    workForWeights(n, exponents),
  );
}

/** What the fixed ends leave of the mass. */
function remainder({ sub }: Precision, mass: Float, ends: readonly Point[]): Float {
  return ends.reduce((rest, { weight }) => sub(rest, weight), mass);
}

/** The rising factorial (x)ₙ. */
function rising({ mul, add }: Precision, x: Float, n: number): Float {
  let result = ONE;
  for (let j = 0; j < n; j++) result = mul(result, add(x, fromNumber(j)));
  return result;
}
