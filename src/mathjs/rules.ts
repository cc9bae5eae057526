// The Gauss rules.
import * as catalog from "../catalog/index";
import * as core from "../index";
import { badNumber } from "../numeric/checks";
import * as precise from "../precise/index";
import { isCallback, realFunction } from "./callbacks";
import { call, checkNoDigits, type Description, formsOf, REAL, splitOptions, withOptions } from "./define";
import { type Host, MAX_ENTRIES } from "./host";
import { asDoubles, asExact, entriesOf, isCollection } from "./values";

type Rule = (typeof catalog.rules)[number];

function compute(host: Host, entry: Rule, args: readonly unknown[]): unknown {
  const { name } = entry;
  checkNoDigits(name, args.at(-1));
  const digits = host.digitsFor(name, args);
  const given = args.map((argument) => (digits === undefined ? asDoubles : asExact)(name, argument));
  const [n] = given;
  if (typeof n === "number" && n > MAX_ENTRIES) throw badNumber(name, "n", "at most 1e7 in mathjs", n);
  if (digits === undefined) return call(core[name], given);
  const [numbers, [options]] = splitOptions(entry, given);
  return call<unknown>(precise[name], [...numbers, { ...options, digits }]);
}

function rule(entry: Rule): Description {
  const { name, description, example } = entry;
  return {
    name,
    category: "Quadrature",
    ...formsOf(name, entry),
    description: `${description}, as {nodes, weights}. With BigNumbers they have the configured precision.`,
    examples: [`rule = ${name}(${example.join(", ")})`, "dot(rule.weights, rule.nodes .^ 2)"],
    seealso: ["integrate", ...Object.keys(catalog.RULES).filter((other) => other !== name)],
    run: (host, args) => host.present(compute(host, entry, args)),
  };
}

const gaussRule: Description = {
  name: "gaussRule",
  category: "Quadrature",
  syntax: [
    "gaussRule(n, {weight, interval, points})",
    "gaussRule(n, {alpha, beta, interval})",
    "gaussRule(n, {nodes, weights})",
    "gaussRule(n, measure, {weights, kronrod, ends, barycentric})",
  ],
  description:
    "The n-point Gauss rule for a weight function, for the coefficients of a three-term recurrence or for a table, " +
    "as {nodes, weights}, in double precision. The interval may be infinite. Put the weight's jumps and singularities in points.",
  examples: [
    "w(x) = -log(x)",
    "rule = gaussRule(3, {weight: w, interval: [0, 1]})",
    "dot(rule.weights, rule.nodes)",
    'gaussRule(2, {nodes: [1, 2, 3, 4], weights: [1, 3, 3, 1]}, {weights: "normalized"})',
  ],
  seealso: ["integrate", ...Object.keys(catalog.RULES)],
  signatures: withOptions(`${REAL}, Object`),
  run(host, args) {
    const [n, measure, options] = args.map((argument) => asDoubles("gaussRule", argument) as Record<string, unknown>);
    const lists = Object.values(args[1] as object).filter(isCollection);
    if (isCallback(measure.weight)) {
      measure.weight = realFunction("gaussRule", "weight", host.adopt(measure.weight, lists.flatMap(entriesOf)));
    }
    const result = host.exactly(() => call<unknown>(core.gaussRule, [n, measure, options]));
    return host.present(result, lists);
  },
};

export const rules = [...catalog.rules.map(rule), gaussRule];
