// The Gauss rules.
import * as core from "../index";
import { badNumber } from "../numeric/checks";
import * as precise from "../precise/index";
import { call, checkNoDigits, type Description, REAL, withOptions } from "./define";
import { type Host, MAX_ENTRIES } from "./host";
import { asDoubles, asExact } from "./values";

/** For each rule: its parameters, its options, arguments for the example, and what it is. */
// prettier-ignore
const RULES = {
  gaussLegendre: [["n"], "interval", "3, {interval: [0, 1]}", "The n-point Gauss-Legendre rule on [-1, 1]"],
  gaussKronrod: [["n"], "interval", "2", "The (2n + 1)-point Kronrod rule on [-1, 1], with the gaussWeights of the Gauss rule within it"],
  gaussLobatto: [["n"], "interval", "3", "The n-point Gauss-Lobatto rule on [-1, 1], with a node at each end"],
  gaussRadau: [["n"], "interval, end", '2, {end: "right"}', 'The n-point Gauss-Radau rule on [-1, 1], with a node at the "left" or "right" end'],
  gaussChebyshev: [["n"], "interval, kind", "3, {kind: 2}", "The n-point Gauss-Chebyshev rule of kind 1, 2, 3 or 4 on [-1, 1]"],
  gaussJacobi: [["n", "alpha", "beta"], "interval, weights", "3, 1, 2", "The n-point Gauss rule for the weight (1 - x)^alpha (1 + x)^beta on [-1, 1]"],
  gaussLaguerre: [["n", "alpha"], "weights", "3, 0.5", "The n-point Gauss rule for the weight x^alpha exp(-x) on [0, Infinity)"],
  gaussHermite: [["n"], "weights", '3, {weights: "normalized"}', "The n-point Gauss rule for the weight exp(-x^2) on the whole line"],
} as const;

type RuleName = keyof typeof RULES;

function compute(host: Host, name: RuleName, args: readonly unknown[]): unknown {
  checkNoDigits(name, args.at(-1));
  const digits = host.digitsFor(name, args);
  const given = args.map((argument) => (digits === undefined ? asDoubles : asExact)(name, argument));
  const [n] = given;
  if (typeof n === "number" && n > MAX_ENTRIES) throw badNumber(name, "n", "at most 1e7 in mathjs", n);
  if (digits === undefined) return call(core[name], given);

  const arity = RULES[name][0].length;
  const parameters = Array.from({ length: arity }, (_, i) => given[i]);
  const options = given[arity] as object | undefined;
  return call<unknown>(precise[name], [...parameters, { ...options, digits }]);
}

function rule(name: RuleName): Description {
  const [parameters, options, example, what] = RULES[name];
  const [list, alphaIsOptional] = [parameters.join(", "), name === "gaussLaguerre"];
  return {
    name,
    category: "Quadrature",
    syntax: [...(alphaIsOptional ? [`${name}(n)`] : []), `${name}(${list})`, `${name}(${list}, {${options}})`],
    description: `${what}, as {nodes, weights}. With BigNumbers they have the configured precision.`,
    examples: [`rule = ${name}(${example})`, "dot(rule.weights, rule.nodes .^ 2)"],
    seealso: ["integrate", ...Object.keys(RULES).filter((other) => other !== name)],
    signatures: [...(alphaIsOptional ? [REAL] : []), ...withOptions(parameters.map(() => REAL).join(", "))],
    run: (host, args) => host.present(compute(host, name, args)),
  };
}

export const rules = (Object.keys(RULES) as RuleName[]).map(rule);
