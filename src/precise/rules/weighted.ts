// The rules with a weight function. Strings neither overflow nor underflow, so plain weights always exist.
import { hermite, jacobi, laguerre, type WeightOptions } from "../../index";
import { chebyshevExponents } from "../../quadrature/rules/chebyshev";
import { withAlpha } from "../../quadrature/rules/laguerre";
import type { DigitsOptions } from "../engine/certify";
import { exp, gamma, pi, pow } from "../arithmetic/elementary";
import { type Exact, exactly, type Real } from "../arithmetic/exact";
import { difference, type Float, fromNumber, neg, ONE, sum, ZERO } from "../arithmetic/float";
import { gaussPoints, type Point } from "./gauss";
import type { Precision } from "../arithmetic/precision";
import { type Rule, RuleCall, type RuleOptions } from "./rule";
import { SOLUTIONS } from "../engine/solutions";
import { workForWeights } from "../engine/work";

/** The n-point Gauss–Hermite rule, for the weight function e^(−x²) on the whole line. */
export function gaussHermite(n: number, options?: WeightOptions & DigitsOptions): Rule;
export function gaussHermite(n: number, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussHermite", n, rest);
  const kind = call.choice("weights");
  return call.finish(
    (precision) => {
      const decay = (x: Float): Float => exp(precision, neg(precision.mul(x, x)));
      const mass = kind === "normalized" ? ONE : precision.sqrt(pi(precision));
      const points = gaussPoints(precision, SOLUTIONS.hermite(precision, fromNumber(n)), hermite(n), mass, decay);
      return kind === "scaled" ? without(precision, points, decay) : points;
    },
    workForWeights(n, []),
  );
}

/** The n-point Gauss–Laguerre rule, for the weight function x^α·e^(−x) on [0, ∞). α is 0 by default. */
export function gaussLaguerre(n: number, alpha?: Real, options?: WeightOptions & DigitsOptions): Rule;
/** The n-point Gauss–Laguerre rule with α = 0, for the weight function e^(−x). */
export function gaussLaguerre(n: number, options: WeightOptions & DigitsOptions): Rule;
export function gaussLaguerre(n: number, ...given: unknown[]): Rule {
  const [alpha, ...rest] = withAlpha(given);
  const call = new RuleCall("gaussLaguerre", n, rest);
  const exponent = call.exponent(1, alpha);
  const kind = call.choice("weights");
  return call.finish(
    (precision) => {
      const a = precision.read(exponent);
      const decay = (x: Float): Float => exp(precision, neg(x));
      const points = gaussPoints(
        precision,
        SOLUTIONS.laguerre(precision, fromNumber(n), a),
        laguerre(n, exponent.nearest),
        kind === "normalized" ? ONE : gamma(precision, sum(a, ONE)),
        (x) => precision.mul(pow(precision, x, a), decay(x)),
      );
      return kind === "scaled" ? without(precision, points, decay) : points;
    },
    workForWeights(n, [exponent]),
  );
}

function without({ div }: Precision, points: readonly Point[], factor: (x: Float) => Float): Point[] {
  return points.map(({ x, weight }) => ({ x, weight: div(weight, factor(x)) }));
}

/** The n-point Gauss–Jacobi rule, for the weight function (1 − x)^α·(1 + x)^β, or (b − x)^α·(x − a)^β on [a, b]. */
export function gaussJacobi(
  n: number,
  alpha: Real,
  beta: Real,
  options?: RuleOptions & WeightOptions<"plain" | "normalized">,
): Rule;
export function gaussJacobi(n: number, alpha: unknown, beta: unknown, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussJacobi", n, rest);
  const exponents = [call.exponent(1, alpha), call.exponent(2, beta)];
  const kind = call.choice("weights");
  return jacobiRule(call, exponents, kind === "normalized");
}

/** The n-point Gauss–Chebyshev rule of the first to fourth kind. */
export function gaussChebyshev(n: number, options?: RuleOptions & { readonly kind?: 1 | 2 | 3 | 4 }): Rule;
export function gaussChebyshev(n: number, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussChebyshev", n, rest);
  return jacobiRule(call, chebyshevExponents(call.options.kind).map(exactly), false);
}

function jacobiRule(call: RuleCall, exponents: readonly Exact[], normalized: boolean): Rule {
  const { n } = call;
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
      const points = gaussPoints(
        precision,
        SOLUTIONS.jacobi(precision, fromNumber(n), alpha, beta),
        jacobi(n, exponents[0].nearest, exponents[1].nearest),
        normalized ? ONE : mass(),
        (x) => mul(pow(precision, difference(ONE, x), alpha), pow(precision, sum(ONE, x), beta)),
      );
      return call.placed(precision, points, normalized ? ZERO : power);
    },
    workForWeights(n, exponents),
  );
}
