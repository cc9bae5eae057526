// Lists of zeros and Gauss rules, with errors against zerowalk/precise.
import * as core from "zerowalk";
import * as precise from "zerowalk/precise";
import { ulps } from "../../test/support/exact.js";
import { bestOfTurns, leastSeconds, outside, twoDigits } from "./timing.js";

/** A title; the function, the count and the parameters; and the peers that have it. */
const JOBS = [
  ["1e5 zeros of J₀", ["besselJ", 1e5, 0], ["GSL", "Boost"]],
  ["1e5 zeros of J₂.₅", ["besselJ", 1e5, 2.5], ["GSL", "Boost"]],
  ["100 zeros of J₂₀", ["besselJ", 100, 20], ["GSL", "Boost", "SciPy"]],
  ["10 zeros of J₄", ["besselJ", 10, 4], ["GSL", "Boost", "SciPy"]],
  ["1e4 zeros of Y₇.₂₅", ["besselY", 1e4, 7.25], ["Boost"]],
  ["1e5 zeros of Ai", ["airyAi", 1e5], ["GSL", "Boost", "SciPy"]],
  ["Legendre rule, 1000", ["gaussLegendre", 1000], ["GSL", "SciPy"]],
  ["Hermite rule, 1000", ["gaussHermite", 1000], ["GSL", "SciPy"]],
  ["Jacobi rule, 2000", ["gaussJacobi", 2000, 0.3, 1.7], ["GSL", "SciPy"]],
  ["Laguerre rule, 150", ["gaussLaguerre", 150, 0.5], ["GSL", "SciPy"]],
];

function ours([name, count, ...parameters]) {
  const job = () =>
    name.startsWith("gauss") ? core[name](count, ...parameters) : core.zerosOf(core[name](...parameters), { count });
  const result = job();
  return { seconds: leastSeconds(job), results: result.nodes ? [...result.nodes, ...result.weights] : result };
}

/** Pairs of a place in the results and its true value: a whole rule, or the first 2000 and last 200 zeros. */
function truths([name, count, ...parameters]) {
  const digits = 24;
  if (name.startsWith("gauss")) {
    const { nodes, weights } = precise[name](count, ...parameters, { digits });
    return [...[...nodes, ...weights].entries()].filter(([, truth]) => Math.abs(Number(truth)) > 1e-300);
  }
  const ranges =
    count <= 2000
      ? [[1, count]]
      : [
          [1, 2000],
          [count - 199, 200],
        ];
  return ranges.flatMap(([first, count]) =>
    precise.zerosOf(precise[name](...parameters), { first, count, digits }).map((truth, i) => [first - 1 + i, truth]),
  );
}

export function compareZeros(binary, turns) {
  return JOBS.flatMap(([job, call, peers]) => {
    const run = (library) => (library === "zerowalk" ? ours(call) : outside(binary, library, call));
    const expected = truths(call);
    return bestOfTurns(turns, ["zerowalk", ...peers], run).map(({ library, seconds, results }) => ({
      job,
      library,
      ms: twoDigits(1000 * seconds),
      ulp: twoDigits(Math.max(...expected.map(([place, truth]) => ulps(results[place], truth)))),
    }));
  });
}
