// A first look: zeros by interval and by number, and a Gauss rule.
import { besselJ, countZeros, gaussLegendre, nthZero, zerosOf } from "zerowalk";

console.log("Zeros of the Bessel function J₀ in [0, 20]:");
for (const zero of zerosOf(besselJ(0), [0, 20])) console.log(`  ${zero}`);

console.log(`\nZeros of J₀ in [0, 1e12]: ${countZeros(besselJ(0), [0, 1e12])}`);
console.log(`Zero number 1e9 of J₁₀₀₀: ${nthZero(besselJ(1000), 1e9)}`);

console.log("\nThe 5-point Gauss–Legendre rule:");
console.log(`  ${"node".padEnd(22)}weight`);
const { nodes, weights } = gaussLegendre(5);
nodes.forEach((node, i) => console.log(`  ${String(node).padEnd(22)}${weights[i]}`));
