// Expectations under a truncated distribution. One Gauss rule for the density serves every smooth function of X.
import { gaussRule } from "zerowalk";

// A standard normal X, given that X > 1. With normalized weights the density needs no constant.
const tail = { weight: (x) => Math.exp((-x * x) / 2), interval: [1, Infinity] };
const { nodes, weights } = gaussRule(16, tail, { weights: "normalized" });
const expectation = (f) => nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);

const mean = expectation((x) => x);
const variance = expectation((x) => (x - mean) ** 2);

console.log(`A standard normal X, given X > 1, from ${nodes.length} points`);
console.log(`mean       ${mean.toFixed(14)}`);
console.log(`variance   ${variance.toFixed(14)}`);
console.log(`E[exp(X)]  ${expectation(Math.exp).toFixed(14)}`);
