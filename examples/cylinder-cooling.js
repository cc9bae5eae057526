// A long steel rod is quenched in oil. Its surface loses heat in proportion to its excess temperature, a Robin
// condition, so the modes J₀(λr/R) that make up the temperature have λ·J₀′(λ) + Bi·J₀(λ) = 0, for the Biot number Bi.
import { besselJ, besselRobin, zerosOf } from "zerowalk";

const radius = 0.05; // m
const conductivity = 40; // W/(m·K)
const diffusivity = 1e-5; // m²/s
const heatTransfer = 1600; // W/(m²·K)
const [initial, oil] = [850, 50]; // °C

const biot = (heatTransfer * radius) / conductivity;
const [J0, J1] = [besselJ(0), besselJ(1)];
// After one second, a mode beyond λ = 100 has decayed by e^−40.
const eigenvalues = zerosOf(besselRobin(0, biot), [0, 100]);

function temperature(r, seconds) {
  const fourier = (diffusivity * seconds) / radius ** 2;
  let share = 0;
  for (const x of eigenvalues) {
    const amplitude = (2 * J1(x)) / (x * (J0(x) ** 2 + J1(x) ** 2));
    share += amplitude * J0((x * r) / radius) * Math.exp(-x * x * fourier);
  }
  return oil + (initial - oil) * share;
}

const first = Array.from(eigenvalues.subarray(0, 3), (x) => x.toFixed(10));
console.log(`Bi = ${biot} gives ${eigenvalues.length} eigenvalues below 100: ${first.join(", ")}, …`);
for (const seconds of [1, 10, 60, 300]) {
  const [axis, surface] = [0, radius].map((r) => temperature(r, seconds).toFixed(3));
  console.log(`  after ${seconds} s: ${axis} °C on the axis, ${surface} °C at the surface`);
}
