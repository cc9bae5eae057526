// Members of every family, for the tests that all of them must pass.
import fc from "fast-check";
import {
  airyAi,
  airyBi,
  associatedLegendre,
  besselJ,
  besselRobin,
  besselY,
  chebyshevT,
  chebyshevU,
  coulombF,
  coulombG,
  countZeros,
  cylinder,
  derivativeOf,
  gegenbauer,
  hermite,
  jacobi,
  kummerM,
  laguerre,
  legendre,
  sphericalJ,
  sphericalRobin,
  sphericalY,
} from "zerowalk";
import { FAMILIES } from "../../src/catalog/index.ts";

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
  sphericalJ(3),
  sphericalY(200),
  besselRobin(0, 50),
  besselRobin(2.5, -2.499),
  sphericalRobin(30, -1e6),
  airyAi(),
  airyBi(),
  laguerre(100, -0.999),
  laguerre(1201, 1e4),
  jacobi(101, -0.9, 40),
  jacobi(1200, 1e6, 2.5),
  chebyshevT(301),
  chebyshevU(100),
  gegenbauer(601, -0.25),
  associatedLegendre(640, -37),
  kummerM(-100.001, 0.5),
  kummerM(-450.5, 3),
  ...[
    besselJ(0),
    besselJ(1000),
    besselY(-7.3),
    cylinder(3, 3.14),
    sphericalJ(1),
    sphericalY(30),
    coulombF(2, 5),
    coulombG(0, -3),
    airyAi(),
    airyBi(),
    hermite(101),
    legendre(102),
    laguerre(101, 2),
    jacobi(102, 3, -0.5),
    chebyshevT(102),
    gegenbauer(101, 7),
    associatedLegendre(600, 1),
    associatedLegendre(140, 39),
    kummerM(-120.5, 2),
  ].map((f) => derivativeOf(f)),
].map((f) => [String(f), f]);

/** The family of a member, or of the member that it is a derivative of. */
export const familyOf = (f) => /^(?:derivativeOf\()*(\w+)/.exec(String(f))[1];

const spreadOf = (f) => FAMILIES[familyOf(f)].spread;

/** How many zeros a member has. */
export const totalOf = (f) => (["endless", "leftward"].includes(spreadOf(f)) ? Infinity : countZeros(f));

/** −1 where the zeros are numbered leftward. */
export const directionOf = (f) => (spreadOf(f) === "leftward" ? -1 : 1);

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

export const wholeOrders = fc.oneof(whole, logUniform(1, 1e5).map(Math.round));
/** α and β, from just above −1 to their limit. */
export const exponents = fc.oneof(
  fc.integer({ min: -1, max: 20 }).map((twice) => twice / 2),
  uniform(-0.999, 10),
  logUniform(1e-12, 1).map((excess) => excess - 1),
  logUniform(1, 1e6),
);
export const lambdas = exponents.map((alpha) => Math.min(1e6, alpha + 0.5)).filter((lambda) => lambda !== 0);
/** [n, m] with |m| < n, so that there is a zero. */
export const degreesAndOrders = degrees.chain((n) => fc.tuple(fc.constant(n), fc.integer({ min: 1 - n, max: n - 1 })));
/** [a, b] with a < 0, often next to a whole number, where the last zero runs away. */
export const kummerParameters = fc.tuple(
  fc
    .tuple(
      degrees,
      fc.oneof(
        uniform(-0.99, 0.99),
        logUniform(1e-12, 0.1),
        logUniform(1e-12, 0.1).map((gap) => -gap),
      ),
    )
    .map(([n, offset]) => -n - offset),
  fc.oneof(uniform(0.01, 10), logUniform(1e-6, 1e3)),
);

export const besselLike = fc.oneof(
  orders.map((nu) => besselJ(nu)),
  orders.map((nu) => besselY(nu)),
  fc.tuple(orders, uniform(-7, 7)).map((args) => cylinder(...args)),
  fc.tuple(ells, orders).map((args) => coulombF(...args)),
  fc.tuple(ells, orders).map((args) => coulombG(...args)),
  wholeOrders.map((n) => sphericalJ(n)),
  wholeOrders.map((n) => sphericalY(n)),
);

export const polynomials = fc.oneof(
  degrees.map((n) => hermite(n)),
  degrees.map((n) => legendre(n)),
  fc.tuple(degrees, exponents).map((args) => laguerre(...args)),
  fc.tuple(degrees, exponents, exponents).map((args) => jacobi(...args)),
  fc.tuple(degrees, lambdas).map((args) => gegenbauer(...args)),
);

/** Members with infinitely many zeros. */
export const endless = fc.oneof({ arbitrary: besselLike, weight: 9 }, fc.constantFrom(airyAi(), airyBi()));

/** Members with finitely many zeros, and at least one. */
export const finite = fc.oneof(
  { arbitrary: polynomials, weight: 5 },
  degreesAndOrders.map((args) => associatedLegendre(...args)),
  kummerParameters.map((args) => kummerM(...args)),
);

/** Those of the members' derivatives that have a zero. */
export const derivativesOf = (members) => members.map((f) => derivativeOf(f)).filter((f) => totalOf(f) > 0);

/** Low enough for a check in big numbers, and high enough for a leap. */
export const lowDegrees = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.noBias(fc.integer({ min: 1, max: 160 })));
