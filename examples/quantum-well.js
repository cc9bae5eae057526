// Bound states of the Pöschl–Teller well V = −12/cosh²x, in units where −ψ″ + Vψ = Eψ.
// By Sturm's theorem, the number of zeros of ψ at energy E is the number of levels below E. So counting zeros and
// bisecting finds every level. The exact ones are −9, −4 and −1.
import { countZeros, odePair } from "zerowalk";

const potential = (x) => -12 / Math.cosh(x) ** 2;

function levelsBelow(energy) {
  const psi = odePair({
    coefficients: (x) => [0, 1, 0, potential(x) - energy],
    start: { x: -15, y: 1, w: Math.sqrt(-energy) },
  });
  return countZeros(psi, [-15, 15]);
}

for (let level = 0; level < levelsBelow(-0.01); level++) {
  let [lo, hi] = [-12, -0.01];
  while (hi - lo > 1e-11) {
    const middle = (lo + hi) / 2;
    if (levelsBelow(middle) > level) hi = middle;
    else lo = middle;
  }
  console.log(`E${level} = ${lo.toFixed(9)}`);
}
