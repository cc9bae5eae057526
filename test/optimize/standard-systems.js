// The 14 systems of Moré, Garbow and Hillstrom, "Testing unconstrained optimization software" (1981), in the sizes and
// from the 55 starts with which MINPACK tests its hybrd.
import { chebyquad, powellSingular, range, sum } from "./system-problems.js";

const whole = ({ equations, start }) => [(x) => equations.map((f) => f(x)), start];
const each = (equation) => (x) => Array.from(x, (value, i) => equation(x, value, i));
const filled = (n, value) => Array(n).fill(value);
const grid = (n) => range(n).map((k) => k / (n + 1));
const parabola = (n) => grid(n).map((t) => t * (t - 1));

const rosenbrock = ([x, y]) => [1 - x, 10 * (y - x * x)];
const badlyScaled = ([x, y]) => [1e4 * x * y - 1, Math.exp(-x) + Math.exp(-y) - 1.0001];

const wood = ([a, b, c, d]) => [
  -200 * a * (b - a * a) - (1 - a),
  200 * (b - a * a) + 20.2 * (b - 1) + 19.8 * (d - 1),
  -180 * c * (d - c * c) - (1 - c),
  180 * (d - c * c) + 20.2 * (d - 1) + 19.8 * (b - 1),
];

function helicalValley([x, y, z]) {
  const turns = x === 0 ? (y < 0 ? -0.25 : 0.25) : Math.atan(y / x) / (2 * Math.PI) + (x < 0 ? 0.5 : 0);
  return [10 * (z - 10 * turns), 10 * (Math.hypot(x, y) - 1), z];
}

/** Half the gradient of Watson's sum of squares. */
function watson(x) {
  const values = filled(x.length, 0);
  for (const t of range(29).map((i) => i / 29)) {
    const polynomial = x.reduceRight((total, c) => total * t + c, 0);
    const slope = x.reduceRight((total, c, j) => (j > 0 ? total * t + j * c : total), 0);
    const misfit = slope - polynomial * polynomial - 1;
    for (let k = 0, power = 1 / t; k < x.length; k++, power *= t)
      values[k] += power * (k - 2 * t * polynomial) * misfit;
  }
  const last = x[1] - x[0] * x[0] - 1;
  values[0] += x[0] * (1 - 2 * last);
  values[1] += last;
  return values;
}

const almostLinear = each((x, value, i) =>
  i < x.length - 1 ? value + sum(x) - (x.length + 1) : x.reduce((product, factor) => product * factor) - 1,
);

const boundaryValue = each((x, value, i) => {
  const h = 1 / (x.length + 1);
  return 2 * value - (x[i - 1] ?? 0) - (x[i + 1] ?? 0) + (h * h * (value + (i + 1) * h + 1) ** 3) / 2;
});

const integralEquation = each((x, value, i) => {
  const t = grid(x.length);
  const terms = t.map((s, j) => Math.min(s, t[i]) * (1 - Math.max(s, t[i])) * (x[j] + s + 1) ** 3);
  return value + (t[0] * sum(terms)) / 2;
});

const trigonometric = each(
  (x, value, i) => x.length - sum(x.map(Math.cos)) + (i + 1) * (1 - Math.cos(value)) - Math.sin(value),
);

const variablyDimensioned = each((x, value, i) => {
  const s = sum(x.map((entry, j) => (j + 1) * (entry - 1)));
  return value - 1 + (i + 1) * s * (1 + 2 * s * s);
});

const tridiagonal = each((x, value, i) => (3 - 2 * value) * value - (x[i - 1] ?? 0) - 2 * (x[i + 1] ?? 0) + 1);

const banded = each((x, value, i) => {
  const neighbours = x.map((entry, j) => (j !== i && j >= i - 5 && j <= i + 1 ? entry * (1 + entry) : 0));
  return value * (2 + 5 * value * value) + 1 - sum(neighbours);
});

/** The name, how many of the factors 1, 10 and 100 the start is taken with, the equations, and the start. */
const PROBLEMS = [
  ["Rosenbrock", 3, rosenbrock, [-1.2, 1]],
  ["Powell singular", 3, ...whole(powellSingular)],
  ["Powell badly scaled", 2, badlyScaled, [0, 1]],
  ["Wood", 3, wood, [-3, -1, -3, -1]],
  ["helical valley", 3, helicalValley, [-1, 0, 0]],
  ...[6, 9].map((n) => ["Watson", 2, watson, filled(n, 0)]),
  ...[5, 6, 7, 8, 9].map((n) => ["Chebyquad", n < 8 ? 3 : 1, ...whole(chebyquad(n))]),
  ...[10, 30, 40].map((n) => ["Brown almost linear", n === 10 ? 3 : 1, almostLinear, filled(n, 0.5)]),
  ["boundary value", 3, boundaryValue, parabola(10)],
  ...[1, 10].map((n) => ["integral equation", 3, integralEquation, parabola(n)]),
  ["trigonometric", 3, trigonometric, filled(10, 0.1)],
  ["variably dimensioned", 3, variablyDimensioned, range(10).map((j) => 1 - j / 10)],
  ["Broyden tridiagonal", 3, tridiagonal, filled(10, -1)],
  ["Broyden banded", 3, banded, filled(10, -1)],
];

export const STANDARD_STARTS = PROBLEMS.flatMap(([name, tries, f, start]) =>
  [1, 10, 100].slice(0, tries).map((factor) => ({
    name: `${name} ${start.length}, from ${factor} times the start`,
    f,
    // Watson's start is 0, so its multiples are taken of 1.
    start: start.map((value) => (f === watson && factor > 1 ? factor : factor * value)),
  })),
);
