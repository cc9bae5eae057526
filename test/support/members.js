// Members of every family, for the tests that all of them must pass.
import fc from "fast-check";
import { besselJ, besselY, coulombF, coulombG, cylinder, hermite, legendre } from "zerowalk";

/** Each has at least 100 zeros. */
export const MEMBERS = [
  besselJ(0),
  besselJ(1000),
  besselJ(-0.999),
  besselY(0),
  besselY(-7.3),
  cylinder(3, 3.14),
  coulombF(2, 5),
  coulombF(0, -50),
  coulombG(-0.25, 2),
  coulombG(100, 500),
  hermite(100),
  hermite(3001),
  legendre(101),
  legendre(3000),
].map((f) => [String(f), f]);

/** Spread evenly. fc.double is even over the bit patterns, so it gives mostly tiny numbers. */
export function uniform(min, max) {
  return fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((i) => min + ((max - min) * i) / 2 ** 30);
}

export function logUniform(min, max) {
  return uniform(Math.log(min), Math.log(max)).map((power) => Math.min(max, Math.exp(power)));
}

const whole = fc.integer({ min: 0, max: 40 });
export const magnitudes = fc.oneof(whole, uniform(0, 10), logUniform(1e-6, 1e5));
export const orders = fc.tuple(magnitudes, fc.boolean()).map(([size, negative]) => (negative ? -size : size));
export const ells = fc.oneof(magnitudes, uniform(-0.999, 0));
export const degrees = fc.oneof(fc.integer({ min: 1, max: 120 }), logUniform(1, 1e4).map(Math.round));

export const besselLike = fc.oneof(
  orders.map((nu) => besselJ(nu)),
  orders.map((nu) => besselY(nu)),
  fc.tuple(orders, uniform(-7, 7)).map((args) => cylinder(...args)),
  fc.tuple(ells, orders).map((args) => coulombF(...args)),
  fc.tuple(ells, orders).map((args) => coulombG(...args)),
);

export const polynomials = fc.oneof(
  degrees.map((n) => hermite(n)),
  degrees.map((n) => legendre(n)),
);
