import { all, create } from "mathjs";
import { zerowalk } from "zerowalk/mathjs";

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
export const MEMBERS = {
  besselJ: [2.5],
  besselY: [1],
  cylinder: [0.25, 0.75],
  sphericalJ: [2],
  sphericalY: [3],
  coulombF: [2, 5],
  coulombG: [1, -0.5],
  airyAi: [],
  airyBi: [],
  kummerM: [-4.5, 1.25],
  hermite: [6],
  laguerre: [5, 0.5],
  legendre: [7],
  gegenbauer: [6, 1.5],
  jacobi: [5, 1, 2.5],
  associatedLegendre: [7, 2],
};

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
