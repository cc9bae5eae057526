// Mie scattering of light by a sphere of real refractive index m. Its size x is its circumference in wavelengths. The
// series needs spherical Bessel functions of every order up to a little beyond x, which valuesByOrder gives at once.
import { derivativeOf, sphericalJ, sphericalY, valuesByOrder } from "zerowalk";

/** The Riccati–Bessel functions x·f_n(x) and their slopes, from n = 0 on. */
function riccati(f, x, count) {
  const [values, slopes] = [f, derivativeOf(f)].map((g) => valuesByOrder(g, x, { count }));
  return { value: values.map((value) => x * value), slope: values.map((value, n) => value + x * slopes[n]) };
}

/** The cross-sections for scattering and for backscattering, over the sphere's own. */
function efficiencies(m, x) {
  const count = Math.ceil(x + 8 * Math.cbrt(x) + 3);
  const inside = riccati(sphericalJ(0), m * x, count);
  const outside = [sphericalJ(0), sphericalY(0)].map((f) => riccati(f, x, count));
  let [total, backReal, backImaginary] = [0, 0, 0];
  for (let n = 1; n < count; n++) {
    // The electric wave, then the magnetic one. Without absorption, a coefficient is sin δ·(sin δ − i·cos δ).
    for (const [contrast, sign] of [
      [m, 1],
      [1 / m, -1],
    ]) {
      const [regular, singular] = outside.map(
        ({ value, slope }) => contrast * inside.value[n] * slope[n] - inside.slope[n] * value[n],
      );
      const shift = Math.atan(regular / singular);
      const weight = (2 * n + 1) * Math.sin(shift);
      total += weight * Math.sin(shift);
      backReal += sign * (-1) ** n * weight * Math.sin(shift);
      backImaginary -= sign * (-1) ** n * weight * Math.cos(shift);
    }
  }
  return { scattering: (2 * total) / x ** 2, back: (backReal ** 2 + backImaginary ** 2) / x ** 2 };
}

const wavelength = 0.6328; // µm
for (const [name, m, radius] of [
  ["glass bead", 1.55, 0.525],
  ["haze droplet", 1.33, 0.05],
  ["cloud droplet", 1.33, 10],
  ["raindrop", 1.33, 1000],
]) {
  const x = (2 * Math.PI * radius) / wavelength;
  const { scattering, back } = efficiencies(m, x);
  console.log(`${name}, x = ${x.toFixed(3)}: Qsca = ${scattering.toPrecision(7)}, Qback = ${back.toPrecision(7)}`);
}
