// The modes of a membrane clamped between two circles of radii a and b. A mode with m nodal diameters has a wavenumber
// k at which some mix of J_m(kr) and Y_m(kr) is 0 on both rims. So x = ka is a zero of the cross product
// J_m(x)·Y_m(λx) − Y_m(x)·J_m(λx), with λ = b/a.
import { besselCross, zerosOf } from "zerowalk";

const [a, b] = [0.1, 0.25]; // m
const speed = 100; // m/s
const highest = 700; // Hz
const hertzPerX = speed / (2 * Math.PI * a);

console.log(`Mode frequencies up to ${highest} Hz, by the number m of nodal diameters:`);
// The lowest mode rises with m, so the first m without one ends the list.
for (let m = 0; ; m++) {
  const zeros = zerosOf(besselCross(m, b / a), [0, highest / hertzPerX]);
  if (zeros.length === 0) break;
  console.log(`  m = ${m}:  ${Array.from(zeros, (x) => (x * hertzPerX).toFixed(4)).join("  ")}`);
}
