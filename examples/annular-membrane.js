// The modes of a membrane clamped between two circles of radii a and b. A mode with m nodal diameters has a wavenumber
// k at which some mix of J_m(kr) and Y_m(kr) is 0 on both rims: a root of J_m(ka)·Y_m(kb) − J_m(kb)·Y_m(ka).
import { besselJ, besselY, findRoots } from "zerowalk";

const [a, b] = [0.1, 0.25]; // m
const speed = 100; // m/s
const highest = 700; // Hz
const hertzPerWavenumber = speed / (2 * Math.PI);
const limit = highest / hertzPerWavenumber;

console.log(`Mode frequencies up to ${highest} Hz, by the number m of nodal diameters:`);
// Every mode has k·b above the first zero of J_m, which is above both m and 1.
for (let m = 0; m < limit * b; m++) {
  const [J, Y] = [besselJ(m), besselY(m)];
  const crossProduct = (k) => J(k * a) * Y(k * b) - J(k * b) * Y(k * a);
  const wavenumbers = findRoots(crossProduct, [Math.max(1, m) / b, limit]);
  if (wavenumbers.length === 0) break;
  console.log(`  m = ${m}:  ${Array.from(wavenumbers, (k) => (k * hertzPerWavenumber).toFixed(4)).join("  ")}`);
}
