// Values at scattered points, with errors against mpmath.
import bessel from "bessel";
import cephes from "cephes";
import { airyAi, besselJ, besselK, coulombF, kummerM, legendre, valuesByOrder } from "zerowalk";
import { ulps } from "../../test/support/exact.js";
import { beside, bestOfTurns, leastSeconds, linesOf, outside, PYTHON, twoDigits } from "./timing.js";

/** The errors are those at the first so many points, which are spread over the whole range. */
const SAMPLES = 200;
const ALL = ["GSL", "Boost", "SciPy"];

/** A parameter that differs from round to round, so that each round pays for a new member and its cells. */
const near = (parameter, round) => parameter + round * 1e-7;

/** J₀ to J₅₀, of which J₃ is checked. */
const list = new Float64Array(51);
const byOrder = (x) => valuesByOrder(besselJ(0), x, { count: 51, out: list })[3];
const oneByOne = (J) => (x) => {
  for (let n = 0; n < 51; n++) list[n] = J(n, x);
  return list[3];
};

/**
 * A title; the job's name, the number of points and their range; our function in a round; the compiled peers that have
 * it; and those from npm. `bessel` has whole orders only, and `cephes` throws on part of Kummer's range.
 */
// prettier-ignore
const JOBS = [
  ["J₀", ["J0", 1e5, 0, 50], () => besselJ(0), ALL, { bessel: (x) => bessel.besselj(x, 0), cephes: (x) => cephes.j0(x) }],
  ["J₂.₃", ["J2.3", 1e5, 0, 50], (r) => besselJ(near(2.3, r)), ALL, { cephes: (x) => cephes.jv(2.3, x) }],
  ["J₂.₃, far out", ["J2.3", 1e5, 100, 1e6], (r) => besselJ(near(2.3, r)), ALL, { cephes: (x) => cephes.jv(2.3, x) }],
  ["J₅₀.₃", ["J50.3", 1e5, 1, 100], (r) => besselJ(near(50.3, r)), ALL, { cephes: (x) => cephes.jv(50.3, x) }],
  ["K₀", ["K0", 1e5, 0, 50], () => besselK(0), ALL, { bessel: (x) => bessel.besselk(x, 0), cephes: (x) => cephes.k0(x) }],
  ["K₂.₃", ["K2.3", 1e5, 0, 50], (r) => besselK(near(2.3, r)), ALL, {}],
  ["Ai", ["Ai", 1e5, -20, 10], () => airyAi(), ALL, { cephes: (x) => cephes.airy(x)[1].ai }],
  ["Coulomb F₂(5, x)", ["F", 1e5, 0, 50], (r) => coulombF(2, near(5, r)), ["GSL"], {}],
  ["Legendre P₁₀₀₀₀", ["P10000", 2000, -1, 1], (r) => legendre(1e4 + r), ALL, {}],
  ["Kummer M(½, 3/2, x)", ["M", 1e4, -700, 0], (r) => kummerM(near(0.5, r), 1.5), ["GSL", "SciPy"], {}],
  ["J₀ to J₅₀", ["orders", 1e4, 1, 200], () => byOrder, ["GSL", "SciPy"], { bessel: oneByOne((n, x) => bessel.besselj(x, n)), cephes: oneByOne((n, x) => cephes.jv(n, x)) }],
];

/** Evenly spaced, but in a scattered order. 7919 is a prime. */
function pointsOf([, count, from, to]) {
  return Float64Array.from({ length: count }, (_, i) => from + ((to - from) * (((i * 7919) % count) + 0.5)) / count);
}

let rounds = 0;

function inNode(functionIn, points) {
  const results = new Float64Array(points.length);
  const job = (round) => {
    const f = functionIn(round);
    for (let i = 0; i < points.length; i++) results[i] = f(points[i]);
  };
  const seconds = leastSeconds(() => job(1 + (rounds++ % 996)));
  job(0);
  return { seconds, results };
}

export async function compareValues(binary, turns) {
  await cephes.compiled;
  return JOBS.flatMap(([job, call, ours, compiled, packages]) => {
    const points = pointsOf(call);
    const truths = linesOf(PYTHON, beside("truths.py"), call[0], ...points.subarray(0, SAMPLES));
    const run = (library) =>
      compiled.includes(library)
        ? outside(binary, library, call)
        : inNode(library === "zerowalk" ? ours : () => packages[library], points);
    const libraries = ["zerowalk", ...compiled, ...Object.keys(packages)];
    return bestOfTurns(turns, libraries, run).map(({ library, seconds, results }) => {
      const errors = truths.map((truth, i) => ulps(results[i], truth)).sort((a, b) => a - b);
      return {
        job,
        library,
        "ns a point": twoDigits((1e9 * seconds) / points.length),
        "median ulp": twoDigits(errors[SAMPLES / 2]),
        "worst ulp": twoDigits(errors.at(-1)),
      };
    });
  });
}
