// The bond of two argon atoms in the Lennard-Jones potential, in SI units. The exact length is 2^(1/6)·σ, and the depth ε.
import { minimize } from "zerowalk/optimize";

const [sigma, epsilon] = [3.4e-10, 1.65e-21];
const potential = (r) => 4 * epsilon * (sigma / r) ** 6 * ((sigma / r) ** 6 - 1);

const { x, value } = minimize(potential, [1e-10, 1e-9]);
console.log(`length ${(x * 1e12).toFixed(3)} pm, depth ${(-value * 1e21).toFixed(6)} zJ`);
