import { all, create } from "mathjs";
import { zerowalk } from "zerowalk/mathjs";
import { families } from "../../src/catalog/index.ts";

/** A new instance with zerowalk in it, and `run`, which gives the value of the last statement of an expression. */
export function instance(config, factories = all, make = create) {
  const math = make(factories, config);
  math.import(zerowalk);
  const run = (text, scope = {}) => {
    const result = math.evaluate(text, scope);
    return math.isResultSet(result) ? result.entries.at(-1) : result;
  };
  return { math, run };
}

/** Arguments for each family. */
export const MEMBERS = Object.fromEntries(families.map(({ name, example }) => [name, example]));

/** Those with several zeros. values.test.js has the others. */
export const OSCILLATING = families
  .filter(({ spread }) => !["single", "none"].includes(spread))
  .map(({ name, example }) => [name, example]);

/** Arguments for each rule. JSON is also valid in an expression. */
export const RULES = [
  ["gaussLegendre", 4, { interval: [0, 3] }],
  ["gaussKronrod", 3, { interval: [0.5, 1] }],
  ["gaussLobatto", 4],
  ["gaussRadau", 3, { end: "right" }],
  ["gaussChebyshev", 4, { kind: 3 }],
  ["gaussJacobi", 4, 0.5, 2, { interval: [0, 1], weights: "normalized" }],
  ["gaussLaguerre", 4],
  ["gaussLaguerre", 4, { weights: "scaled" }],
  ["gaussLaguerre", 4, 1.5, { weights: "scaled" }],
  ["gaussHermite", 5],
].map(([name, ...args]) => ({ name, args, text: `${name}(${JSON.stringify(args).slice(1, -1)})` }));
