// The test problems of Moré and Cosnard, "Numerical comparison of three nonlinear equation solvers".

/** 1, 2, …, n. */
export const range = (n) => Array.from({ length: n }, (_, i) => i + 1);
export const sum = (terms) => terms.reduce((total, term) => total + term, 0);

const N = 10;
const H = 1 / (N + 1);
const source = (x, k) => (x[k - 1] + k * H + 1) ** 3;
const parabola = range(N).map((k) => k * H * (k * H - 1));

export const boundaryValue = {
  equations: range(N).map((k) => (x) => 2 * x[k - 1] - (x[k - 2] ?? 0) - (x[k] ?? 0) + (H * H * source(x, k)) / 2),
  start: parabola,
};

export const integralEquation = {
  equations: range(N).map((k) => (x) => {
    const below = sum(range(k).map((j) => j * H * source(x, j)));
    const above = sum(range(N - k).map((i) => (1 - (k + i) * H) * source(x, k + i)));
    return x[k - 1] + (H / 2) * ((1 - k * H) * below + k * H * above);
  }),
  start: parabola,
};

const linear = range(N - 1).map((k) => (x) => x[k - 1] + sum(x) - (N + 1));
const product = (x) => x.reduce((total, factor) => total * factor) - 1;
export const almostLinear = { equations: [...linear, product], start: Array(N).fill(0.5) };
export const productFirst = { equations: [product, ...linear], start: almostLinear.start };

function chebyshev(k, t) {
  let [previous, current] = [1, t];
  for (let i = 1; i < k; i++) [previous, current] = [current, 2 * t * current - previous];
  return current;
}

/** The nodes of the rule on [0, 1] with n equal weights. There are none for n = 8. */
export const chebyquad = (n) => ({
  equations: range(n).map((k) => (x) => (k % 2 ? 0 : 1 / (1 - k * k)) - sum(x.map((t) => chebyshev(k, 2 * t - 1))) / n),
  start: range(n).map((j) => j / (n + 1)),
});

export const powellSingular = {
  equations: [
    (x) => x[0] + 10 * x[1],
    (x) => Math.sqrt(5) * (x[2] - x[3]),
    (x) => (x[1] - 2 * x[2]) ** 2,
    (x) => Math.sqrt(10) * (x[0] - x[3]) ** 2,
  ],
  start: [3, -1, 0, 1],
};
