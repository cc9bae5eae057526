// Beside mpmath, if `python3` (or the program in $PYTHON) has it. Debian's packages are python3-mpmath and python3-gmpy2.
import { spawnSync } from "node:child_process";
import { besselJ, gaussLegendre, zerosOf } from "zerowalk/precise";

export const title = "100 digits, beside mpmath";

const JOBS = {
  "100 zeros of J0": [
    () => zerosOf(besselJ(0), { count: 100, digits: 100 }),
    "[mp.besseljzero(0, k + 1) for k in range(100)]",
  ],
  "100 zeros of J(1/3)": [
    () => zerosOf(besselJ("1/3"), { count: 100, digits: 100 }),
    "[mp.besseljzero(mp.mpf(1) / 3, k + 1) for k in range(100)]",
  ],
  "Legendre rule, 100": [() => gaussLegendre(100, { digits: 100 }), "mp.gauss_quadrature(100, 'legendre')"],
  // The quicker routine inside mpmath's quad makes only rules of 3·2^k points.
  "Legendre rule, 96": [() => gaussLegendre(96, { digits: 100 }), "GaussLegendre(mp).calc_nodes(6, mp.prec)"],
};

function mpmathTime(call) {
  const program = `
import timeit
from mpmath import mp
from mpmath.calculus.quadrature import GaussLegendre
mp.dps = 100
print(min(timeit.repeat(lambda: ${call}, number=1, repeat=3)) * 1000)`;
  const { status, stdout } = spawnSync(process.env.PYTHON ?? "python3", ["-c", program], { encoding: "utf8" });
  return status === 0 ? Number(Number(stdout).toPrecision(3)) : "not installed";
}

export function run({ time }) {
  const rows = Object.entries(JOBS).map(([name, [job, call]]) => [
    name,
    { ...time(job), "mpmath, least ms": mpmathTime(call) },
  ]);
  return Object.fromEntries(rows);
}
