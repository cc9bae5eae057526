import { integrate } from "zerowalk";

export const title = "Adaptive integration with the default options (errors are relative)";

const { abs, cos, exp, expm1, log, PI, sin, sqrt } = Math;

/** Each is f, the limits and the closed form. */
const INTEGRALS = {
  "e^x on [0, 1]": [exp, [0, 1], expm1(1)],
  "cos 100x on [0, 1]": [(x) => cos(100 * x), [0, 1], sin(100) / 100],
  "e^|x − 0.499| on [0, 1]": [(x) => exp(abs(x - 0.499)), [0, 1], expm1(0.499) + expm1(0.501)],
  "log x on [0, 1]": [log, [0, 1], -1],
  "1/√(1 − x²) on [−1, 1]": [(x) => 1 / sqrt(1 - x * x), [-1, 1], PI],
  "x^−0.99 on [0, 1]": [(x) => x ** -0.99, [0, 1], 1 / (1 - 0.99)],
  "e^(−x²) on (−∞, ∞)": [(x) => exp(-x * x), [-Infinity, Infinity], sqrt(PI)],
  "x^−1.1 on [1, ∞)": [(x) => x ** -1.1, [1, Infinity], 1 / (1.1 - 1)],
};

export function run({ time }) {
  const rows = {};
  for (const [name, [f, limits, truth]] of Object.entries(INTEGRALS)) {
    const { value, error, evaluations } = integrate(f, limits);
    const relative = (amount) => Number(abs(amount / truth).toPrecision(2));
    const errors = { "true error": relative(value - truth), "reported error": relative(error) };
    rows[name] = { evaluations, ...errors, ...time(() => integrate(f, limits)) };
  }
  return rows;
}
