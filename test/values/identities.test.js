// Identities between members, on both sides of the edges of cells. Each side of an edge has a polynomial of its own.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  airyAi,
  airyBi,
  associatedLegendre,
  besselI,
  besselJ,
  besselK,
  besselY,
  chebyshevT,
  chebyshevU,
  coulombF,
  coulombG,
  derivativeOf,
  extendedValue,
  gaussHermite,
  gaussJacobi,
  gaussLaguerre,
  gaussLegendre,
  gegenbauer,
  hermite,
  jacobi,
  kummerM,
  laguerre,
  legendre,
  orthonormal,
  zerosOf,
} from "zerowalk";
import { EPS, expectBalanced, expectNear, expectSameBits, sumOf } from "../support/checks.js";
import { logUniform, uniform } from "../support/members.js";

const SCALED = { scaled: true };
/** Multiples of 1/64, so that adding 1 is exact. */
const dyadic = (arbitrary) => arbitrary.map((value) => Math.round(64 * value) / 64);
const orders = dyadic(fc.oneof(uniform(0, 10), logUniform(1, 9.9e6)));

/** x rounded to a few bits, which makes it the edge of a cell, or one of the doubles next to that. */
const atEdges = (xs) =>
  fc.tuple(xs, fc.integer({ min: 0, max: 12 }), fc.constantFrom(0, -EPS, EPS)).map(([x, bits, hair]) => {
    const step = 2 ** (Math.floor(Math.log2(Math.abs(x) || 1)) - bits);
    return Math.trunc(x / step) * step * (1 + hair);
  });
/** x as a multiple of the turning point. */
const multiples = fc.oneof(uniform(0.5, 2), uniform(0.999, 1.001), logUniform(1e-30, 1e8));
const withX = (parameters, scaleOf) =>
  parameters.chain((own) => fc.tuple(fc.constant(own), atEdges(multiples.map((multiple) => multiple * scaleOf(own)))));

/** Σ coefficient·Π f(x) = 0 over the terms [coefficient, ...members], however large they are. */
function expectIdentity(x, terms, units = 3) {
  const products = terms.map(([coefficient, ...members]) =>
    members
      .map((f) => extendedValue(f, x))
      .reduce(([m, e], { mantissa, exponent }) => [m * mantissa, e + exponent], [coefficient, 0]),
  );
  const top = Math.max(...products.filter(([m]) => m !== 0).map(([, e]) => e));
  expectBalanced(
    products.map(([m, e]) => m && m * 2 ** (e - top)),
    units,
  );
}

const check = (arbitrary, holds) => () => fc.assert(fc.property(arbitrary, holds), { numRuns: 150 });

test(
  "Wronskians of J and Y, and the recurrence of J",
  check(
    withX(orders, (nu) => nu + 1),
    ([nu, x]) => {
      expectIdentity(x, [[1, besselJ(nu + 1), besselY(nu)], [-1, besselJ(nu), besselY(nu + 1)], [-2 / (Math.PI * x)]]);
      expectIdentity(x, [
        [1, besselJ(-nu), derivativeOf(besselY(-nu))],
        [-1, derivativeOf(besselJ(-nu)), besselY(-nu)],
        [-2 / (Math.PI * x)],
      ]);
      expectIdentity(x, [
        [1, besselJ(nu - 1)],
        [1, besselJ(nu + 1)],
        [(-2 * nu) / x, besselJ(nu)],
      ]);
    },
  ),
);

test(
  "Wronskians of I and K, and the equation of the scaled K",
  check(
    withX(orders, (nu) => nu + 1),
    ([nu, x]) => {
      expectIdentity(x, [[1, besselI(nu), besselK(nu + 1)], [1, besselI(nu + 1), besselK(nu)], [-1 / x]]);
      const [I, K] = [besselI(-nu, SCALED), besselK(nu, SCALED)];
      expectIdentity(x, [[1, derivativeOf(I), K], [-1, I, derivativeOf(K)], [2, I, K], [-1 / x]]);
      expectIdentity(x, [
        [x * x, derivativeOf(derivativeOf(K))],
        [x, derivativeOf(K)],
        [-2 * x * x, derivativeOf(K)],
        [-nu * nu, K],
        [-x, K],
      ]);
    },
  ),
);

const charges = fc.oneof(
  uniform(-10, 10),
  logUniform(1, 1e7),
  logUniform(1, 1e7).map((eta) => -eta),
);
test(
  "the Wronskian of Coulomb's waves",
  check(
    withX(fc.tuple(orders, charges), ([ell, eta]) => ell + 2 * Math.max(eta, 1)),
    ([[ell, eta], x]) => {
      const [F, G] = [coulombF(ell, eta), coulombG(ell, eta)];
      expectIdentity(x, [[1, derivativeOf(F), G], [-1, F, derivativeOf(G)], [-1]]);
    },
  ),
);

test(
  "the Wronskian of Airy's functions",
  check(
    atEdges(
      fc.oneof(
        uniform(-100, 100),
        logUniform(1, 1e10),
        logUniform(1, 9e10).map((x) => -x),
      ),
    ),
    (x) => {
      expectIdentity(x, [
        [1, airyAi(), derivativeOf(airyBi())],
        [-1, derivativeOf(airyAi()), airyBi()],
        [-1 / Math.PI],
      ]);
    },
  ),
);

const numerators = dyadic(
  fc.oneof(
    uniform(-20, 20),
    logUniform(1, 9e7),
    logUniform(1, 9e7).map((a) => -a),
    fc.integer({ min: -500, max: 0 }),
  ),
);
const denominators = dyadic(fc.oneof(uniform(0.1, 10), logUniform(1, 1e6), uniform(-30, 0))).map((b) =>
  b <= 0 ? b - 1 / 128 : b,
);
test(
  "the recurrence of Kummer's function",
  check(
    fc.tuple(
      withX(fc.tuple(numerators, denominators), ([a, b]) => Math.abs(4 * a) + Math.abs(b) + 1),
      fc.constantFrom(1, -1),
    ),
    ([[[a, b], size], sign]) => {
      const x = sign * Math.min(size, 2 ** 51);
      expectIdentity(x, [
        [b - a, kummerM(a - 1, b)],
        [2 * a - b, kummerM(a, b)],
        [x, kummerM(a, b)],
        [-a, kummerM(a + 1, b)],
      ]);
    },
  ),
);

const degrees = fc.oneof(fc.integer({ min: 1, max: 210 }), logUniform(1, 9.9e7).map(Math.round));
const exponents = dyadic(fc.oneof(uniform(-0.98, 5), logUniform(1, 9e5)));
const inUnit = atEdges(fc.oneof(uniform(-1.1, 1.1), logUniform(1e-30, 1e6))).chain((x) => fc.constantFrom(x, 1 - x));
test(
  "recurrences of the polynomials",
  check(fc.tuple(degrees, exponents, exponents, inUnit), ([n, alpha, beta, x]) => {
    expectIdentity(x, [
      [n + 1, legendre(n + 1)],
      [-(2 * n + 1) * x, legendre(n)],
      [n, legendre(n - 1)],
    ]);
    expectIdentity(x, [
      [1, jacobi(n, alpha + 1, beta)],
      [-1, jacobi(n, alpha, beta + 1)],
      [-1, jacobi(n - 1, alpha + 1, beta + 1)],
    ]);
    const [s, t] = [x * Math.sqrt(2 * n), x * (4 * n + 2 * alpha)];
    expectIdentity(s, [
      [1, hermite(n + 1)],
      [-2 * s, hermite(n)],
      [2 * n, hermite(n - 1)],
    ]);
    expectIdentity(t, [
      [1, laguerre(n, alpha)],
      [-1, laguerre(n, alpha + 1)],
      [1, laguerre(n - 1, alpha + 1)],
    ]);
  }),
);

test(
  "the recurrence and the equation of the oscillator's states",
  check(fc.tuple(degrees, uniform(-1.01, 1.01)), ([n, multiple]) => {
    const x = multiple * Math.sqrt(2 * n + 1);
    const state = (k) => orthonormal(hermite(k));
    expectIdentity(x, [
      [Math.sqrt((n + 1) / 2), state(n + 1)],
      [-x, state(n)],
      [Math.sqrt(n / 2), state(n - 1)],
    ]);
    expectIdentity(
      x,
      [
        [1, derivativeOf(derivativeOf(state(n)))],
        [2 * n + 1, state(n)],
        [-x * x, state(n)],
      ],
      8,
    );
    expect(Math.abs(state(n)(x))).toBeLessThan(1);
  }),
);

/** A rule for the plain integral, from one for the weight function. */
const unweighted = ({ nodes, weights }, weight) => ({ nodes, weights: weights.map((w, i) => w / weight(nodes[i])) });
const overJacobi = (n, a, b) => unweighted(gaussJacobi(n, a, b), (x) => (1 - x) ** a * (1 + x) ** b);

test.each(
  [
    [hermite(0), gaussHermite(2, { weights: "scaled" })],
    [hermite(1001), gaussHermite(1002, { weights: "scaled" })],
    [laguerre(400, 0.5), unweighted(gaussLaguerre(401, 0.5, { weights: "scaled" }), Math.sqrt)],
    [legendre(777), gaussLegendre(778)],
    [associatedLegendre(300, 151), gaussLegendre(301)],
    [associatedLegendre(5, -3), gaussLegendre(6)],
    [chebyshevT(0), overJacobi(3, -0.5, -0.5)],
    [chebyshevU(7), overJacobi(8, 0.5, 0.5)],
    [gegenbauer(5, -0.25), overJacobi(6, -0.75, -0.75)],
    [jacobi(120, 2.5, -0.25), overJacobi(121, 2.5, -0.25)],
  ].map(([f, rule]) => [String(f), f, rule]),
)("the orthonormal form of %s has norm 1, and its zeros and signs", (_, f, { nodes, weights }) => {
  const g = orthonormal(f);
  expectNear(
    sumOf(nodes, (x, i) => weights[i] * g(x) ** 2),
    1,
    1e-11,
  );
  expectSameBits(zerosOf(g), zerosOf(f));
  expect(Math.sign(g(0.3))).toBe(Math.sign(extendedValue(f, 0.3).mantissa));
});
