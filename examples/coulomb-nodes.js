// The radial nodes of a proton that scatters off the charge of a carbon-12 nucleus. Partial wave ℓ is F_ℓ(η, kr).
import { coulombF, zerosOf } from "zerowalk";

const hbarC = 197.327; // MeV·fm
const fineStructure = 1 / 137.036;
const reducedMass = 865.6; // MeV/c²
const energy = 1; // MeV, in the centre-of-mass frame
const charges = 1 * 6;

const k = Math.sqrt(2 * reducedMass * energy) / hbarC;
const eta = charges * fineStructure * Math.sqrt(reducedMass / (2 * energy));

console.log(`η = ${eta.toFixed(4)}, k = ${k.toFixed(4)} per fm. The first nodes, in fm:`);
for (const ell of [0, 1, 2]) {
  const radii = Array.from(zerosOf(coulombF(ell, eta), { count: 4 }), (zero) => (zero / k).toFixed(3));
  console.log(`  ℓ = ${ell}:  ${radii.join("  ")}`);
}
