// Argon atoms in the Lennard-Jones potential, in SI units: the bond of two, and the shape in which four settle.
import { minimize, minimizePraxis } from "zerowalk/optimize";

const [sigma, epsilon] = [3.4e-10, 1.65e-21];
const potential = (r) => 4 * epsilon * (sigma / r) ** 6 * ((sigma / r) ** 6 - 1);

function report(atoms, distance, energy) {
  console.log(`${atoms} atoms: ${(distance * 1e12).toFixed(3)} pm apart, energy ${(energy / epsilon).toFixed(6)} ε`);
}

const pair = minimize(potential, [1e-10, 1e-9]);
report(2, pair.x, pair.value);

// The first atom is at the origin, the second on the x axis and the third in the xy plane.
function distances([a, b, c, d, e, f]) {
  const atoms = [
    [0, 0, 0],
    [a, 0, 0],
    [b, c, 0],
    [d, e, f],
  ];
  return atoms.flatMap((p, i) => atoms.slice(0, i).map((q) => Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2])));
}
const energy = (x) => distances(x).reduce((sum, r) => sum + potential(r), 0);

const cluster = minimizePraxis(energy, [4e-10, 1e-10, 4e-10, 1e-10, 1e-10, 4e-10]);
report(4, Math.max(...distances(cluster.x)), cluster.value);
