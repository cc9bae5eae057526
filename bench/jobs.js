import {
  airyAi,
  besselJ,
  besselY,
  coulombF,
  countZeros,
  derivativeOf,
  gaussHermite,
  gaussJacobi,
  gaussKronrod,
  gaussLaguerre,
  gaussLegendre,
  hermite,
  nthZero,
  walkZeros,
  zerosOf,
} from "zerowalk";

export const title = "The main jobs";

const points = Float64Array.from({ length: 1000 }, (_, i) => (i + 1) / 10);

const jobs = {
  "J2.5, 1e5 zeros": () => zerosOf(besselJ(2.5), { count: 1e5 }),
  "J2.5, 100 zeros": () => zerosOf(besselJ(2.5), { count: 100 }),
  "J4, 10 zeros": () => zerosOf(besselJ(4), { count: 10 }),
  "Y7.25, 1e4 zeros": () => zerosOf(besselY(7.25), { count: 1e4 }),
  "J2.5′, 1e5 zeros": () => zerosOf(derivativeOf(besselJ(2.5)), { count: 1e5 }),
  "Airy Ai, 1e5 zeros": () => zerosOf(airyAi(), { count: 1e5 }),
  "Coulomb F, 1000 zeros": () => zerosOf(coulombF(2, 5), { count: 1000 }),
  "Hermite, 1e5 zeros": () => zerosOf(hermite(1e5)),
  "J1000, zero number 1e9": () => nthZero(besselJ(1000), 1e9),
  "J0, count in [0, 1e12]": () => countZeros(besselJ(0), [0, 1e12]),
  "J0, walk 1000 zeros": () => [...walkZeros(besselJ(0), { count: 1000 })],
  "J2.5, 1000 values": () => points.map(besselJ(2.5)),
  "Legendre rule, 1e6": () => gaussLegendre(1e6),
  "Legendre rule, 1000": () => gaussLegendre(1000),
  "Hermite rule, 1e5": () => gaussHermite(1e5),
  "Jacobi rule, 2000": () => gaussJacobi(2000, 0.3, 1.7),
  "Laguerre rule, 150": () => gaussLaguerre(150, 0.5),
  "Kronrod rule, 200": () => gaussKronrod(200),
};

export function run({ time }) {
  return Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, time(job)]));
}
