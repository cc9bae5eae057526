// The test problems of Brent's "Algorithms for Minimization without Derivatives", section 7.7.
import { chebyquad, powellSingular, range, sum } from "./system-problems.js";

export const sumOfSquares = (terms) => sum(terms.map((term) => term * term));
const squaresOf = (equations) => (x) => sumOfSquares(equations.map((f) => f(x)));

export const rosenbrock = ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2;
const cube = ([x, y]) => 100 * (y - x ** 3) ** 2 + (1 - x) ** 2;
const beale = ([x, y]) => sumOfSquares([1.5, 2.25, 2.625].map((c, i) => c - x * (1 - y ** (i + 1))));
const helix = ([x, y, z]) => {
  const turn = Math.atan(y / x) / (2 * Math.PI) + (x < 0 ? 0.5 : 0);
  return 100 * ((z - 10 * turn) ** 2 + (Math.hypot(x, y) - 1) ** 2) + z * z;
};
const powell = ([x, y, z]) =>
  3 - 1 / (1 + (x - y) ** 2) - Math.sin((Math.PI * y * z) / 2) - Math.exp(-(((x + z) / y - 2) ** 2));
const box = ([x, y, z]) =>
  sumOfSquares(
    range(10).map((i) => Math.exp((-i * x) / 10) - Math.exp((-i * y) / 10) - z * (Math.exp(-i / 10) - Math.exp(-i))),
  );
const wood = ([x, y, z, w]) =>
  rosenbrock([x, y]) +
  90 * (w - z * z) ** 2 +
  (1 - z) ** 2 +
  10.1 * ((y - 1) ** 2 + (w - 1) ** 2) +
  19.8 * (y - 1) * (w - 1);
const watson = (x) => {
  const p = (s) => x.reduce((total, c, j) => total + c * s ** j, 0);
  const slope = (s) => x.reduce((total, c, j) => total + j * c * s ** (j - 1), 0);
  return sumOfSquares([x[0], x[1] - x[0] ** 2 - 1, ...range(29).map((i) => slope(i / 29) - p(i / 29) ** 2 - 1)]);
};
const tridiagonal = (x) => sum(x.map((value, i) => (value - (x[i + 1] ?? 0)) ** 2)) - 2 * x[0];
const hilbert = (x) => sum(x.map((p, i) => sum(x.map((q, j) => (p * q) / (i + j + 1)))));
const filled = (n, value) => Array(n).fill(value);

/**
 * `published` is Brent's count of evaluations up to the first pass that ends within 1e-10 of the least value. `counts`
 * is its range in 100 runs of an independent implementation, with varied random numbers and signs of singular vectors.
 */
const problem = (name, f, start, step, published, counts, more) => ({
  ...{ name, f, start, step, published, counts, least: 0, illConditioned: false },
  ...more,
});
const ILL = { illConditioned: true };

function chebyquadProblem(n, published, counts, least = 0) {
  const { equations, start } = chebyquad(n);
  const weighted = [(x) => n * equations[0](x), ...equations.slice(1)];
  return problem(`Chebyquad ${n}`, squaresOf(weighted), start, 0.1, published, counts, { least });
}

function tridiagonalProblem(n, published, count, searches) {
  const more = { least: -n, at: range(n).reverse(), searches };
  return problem(`Tridiag ${n}`, tridiagonal, filled(n, 0), 2 * n, published, [count, count], more);
}

export const PROBLEMS = [
  problem("Rosenbrock", rosenbrock, [-1.2, 1], 1, 120, [109, 159], { at: [1, 1] }),
  problem("Rosenbrock from 3", rosenbrock, [3, 3], 3, 110, [110, 110], { at: [1, 1] }),
  problem("Rosenbrock from 8", rosenbrock, [8, 8], 12, 181, [169, 208], { at: [1, 1] }),
  problem("Cube", cube, [-1.2, -1], 1, 177, [164, 202], { at: [1, 1] }),
  problem("Beale", beale, [0.1, 0.1], 1, 54, [54, 60], { at: [3, 0.5] }),
  problem("Helix", helix, [-1, 0, 0], 1, 155, [155, 159], { at: [1, 0, 0] }),
  problem("Powell", powell, [0, 1, 2], 1, 55, [55, 55], { at: [1, 1, 1] }),
  problem("Box", box, [0, 10, 20], 20, 100, [80, 153], ILL),
  problem("Singular", squaresOf(powellSingular.equations), powellSingular.start, 1, 234, [170, 340], ILL),
  problem("Wood", wood, [-3, -1, -3, -1], 10, 452, [367, 816], { ...ILL, at: [1, 1, 1, 1] }),
  chebyquadProblem(2, 31, [31, 31]),
  chebyquadProblem(4, 74, [74, 74]),
  chebyquadProblem(6, 223, [223, 223]),
  chebyquadProblem(8, 326, [326, 345], 0.00351687372568),
  problem("Watson 6", watson, filled(6, 0), 1, 316, [269, 484], { ...ILL, least: 2.28767005355e-3 }),
  problem("Watson 9", watson, filled(9, 0), 1, 1184, [911, 2388], { ...ILL, least: 1.399760138e-6 }),
  tridiagonalProblem(4, 27, 29, 11),
  tridiagonalProblem(6, 51, 55, 22),
  tridiagonalProblem(8, 126, 126, 55),
  tridiagonalProblem(10, 201, 207, 89),
  tridiagonalProblem(20, 805, 826, 379),
  problem("Hilbert 2", hilbert, filled(2, 1), 10, 11, [11, 11], { at: filled(2, 0) }),
  problem("Hilbert 4", hilbert, filled(4, 1), 10, 50, [50, 50], { at: filled(4, 0) }),
  problem("Hilbert 6", hilbert, filled(6, 1), 10, 133, [161, 180]),
  problem("Hilbert 8", hilbert, filled(8, 1), 10, 262, [276, 406]),
];
