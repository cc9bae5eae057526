// The far field behind a round aperture is the Hankel transform of the field u in it: ∫ u(r)·J₀(kr·sin θ)·r dr.
// For even light that is Airy's pattern. Light that fades towards the rim gives a wider spot with fainter rings.
import { besselJ, integrate } from "zerowalk";

const radius = 0.5e-3; // m
const wavelength = 633e-9; // m
const wavenumber = (2 * Math.PI) / wavelength;

/** Relative to the centre of the pattern. At 1 rad the kernel changes sign 1,300 times across the radius. */
function intensity(field, angle) {
  const transform = (frequency) => integrate((r) => field(r) * r, [0, radius], { kernel: besselJ(0), frequency }).value;
  return (transform(wavenumber * Math.sin(angle)) / transform(0)) ** 2;
}

const even = () => 1;
const tapered = (r) => 1 - (r / radius) ** 2;

console.log("angle (mrad)  even light    tapered light");
for (const milliradians of [0, 0.25, 0.5, 0.75, 1, 1.5, 10, 100, 1000]) {
  const columns = [even, tapered].map((field) => intensity(field, milliradians / 1000).toExponential(5));
  console.log(
    [milliradians, ...columns]
      .map((text) => String(text).padEnd(14))
      .join("")
      .trimEnd(),
  );
}
