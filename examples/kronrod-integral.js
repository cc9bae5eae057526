// An integral with an error estimate: one set of function values serves both the Gauss rule and its Kronrod extension.
import { gaussKronrod } from "zerowalk";

function integrate(f, interval, n) {
  const { nodes, weights, gaussWeights } = gaussKronrod(n, { interval });
  const values = nodes.map((x) => f(x));
  const sum = (w) => values.reduce((total, value, i) => total + w[i] * value, 0);
  const value = sum(weights);
  return { value, estimate: Math.abs(value - sum(gaussWeights)) };
}

const runge = (x) => 1 / (1 + 25 * x * x);
const exact = Math.atan(5) / 5;

console.log("∫ dx/(1 + 25x²) from 0 to 1");
console.log("points  value              estimate  true error");
for (const n of [3, 5, 7, 10]) {
  const { value, estimate } = integrate(runge, [0, 1], n);
  const errors = [estimate, Math.abs(value - exact)].map((error) => error.toExponential(1).padEnd(10));
  console.log(`${String(2 * n + 1).padEnd(8)}${value.toFixed(15)}  ${errors.join("").trimEnd()}`);
}
