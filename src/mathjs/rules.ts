// The Gauss rules.
import * as catalog from "../catalog/index";
import * as core from "../index";
import { badNumber } from "../numeric/checks";
import * as precise from "../precise/index";
import { call, checkNoDigits, type Description, formsOf, splitOptions } from "./define";
import { type Host, MAX_ENTRIES } from "./host";
import { asDoubles, asExact } from "./values";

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

export const rules = catalog.rules.map(rule);
