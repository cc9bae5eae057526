// Each family's pair, beside the functions y and w that it relates and its Riccati variable in closed form.
import {
  airyAi,
  airyBi,
  besselJ,
  besselY,
  coulombF,
  coulombG,
  cylinder,
  derivativeOf,
  gegenbauer,
  hermite,
  jacobi,
  kummerM,
  laguerre,
  legendre,
} from "zerowalk";
import * as dd from "../../src/numeric/double-double";
import { airySystem } from "../../src/special/airy";
import { coulombSystem } from "../../src/special/coulomb";
import { hermiteSystem } from "../../src/special/hermite";
import { jacobiSystem } from "../../src/special/jacobi";
import { kummerSystem } from "../../src/special/kummer-zeros";
import { legendreSystem } from "../../src/special/legendre";
import { cylinderSystem } from "../../src/special/radial";

function cylinderCase(family, nu) {
  return {
    system: cylinderSystem(dd.from(nu)),
    y: family(nu),
    w: family(nu - 1),
    factor: Math.sqrt,
    ratioScale: () => 1,
    rate: () => 1,
    r: (x) => (nu - 0.5) / x,
    points: [1.5, 7.25, 31],
    k: 4,
  };
}

function coulombCase(family, ell, eta) {
  const A = Math.hypot(1, eta / (ell + 1));
  return {
    system: coulombSystem(ell, eta),
    y: family(ell, eta),
    w: family(ell + 1, eta),
    factor: () => 1,
    ratioScale: () => -1,
    rate: () => A,
    r: (x) => -((ell + 1) / x + eta / (ell + 1)) / A,
    points: [1.5, 7.25, 31],
    k: 4,
  };
}

function hermiteCase(n) {
  const root = Math.sqrt(2 * n + 2);
  return {
    system: hermiteSystem(n),
    y: hermite(n),
    w: hermite(n + 1),
    factor: (x) => Math.exp((-x * x) / 2),
    ratioScale: () => -root,
    rate: () => root,
    r: (x) => -x / root,
    points: [-2.5, 0.25, 6],
    k: Math.ceil(0.65 * n),
  };
}

function legendreCase(n) {
  return {
    system: legendreSystem(n),
    y: legendre(n),
    w: legendre(n + 1),
    factor: (x) => Math.sqrt(1 - x * x),
    ratioScale: () => -1,
    rate: (x) => (n + 1) / (1 - x * x),
    r: (x) => -x,
    points: [-0.625, 0.125, 0.75],
    k: Math.ceil(0.6 * n),
  };
}

function airyCase(y) {
  return {
    system: airySystem(),
    y,
    w: derivativeOf(y),
    factor: () => 1,
    ratioScale: (x) => Math.sqrt(-x),
    rate: (x) => Math.sqrt(-x),
    r: (x) => 0.25 * (-x) ** -1.5,
    points: [-1.5, -7.25, -20],
    k: 4,
  };
}

/** y and w are one multiple of M(a, b, x) and M(a − 1, b, x). */
function kummerCase(a, b, y = kummerM(a, b), w = kummerM(a - 1, b)) {
  const root = Math.sqrt((b - a) * (1 - a));
  return {
    system: kummerSystem(dd.from(a), dd.from(b)),
    y,
    w,
    factor: (x) => x ** (b / 2) * Math.exp(-x / 2),
    ratioScale: () => (1 - a) / root,
    rate: (x) => root / x,
    r: (x) => (1 - 2 * a + b - x) / (2 * root),
    points: [1.5, 7.25, 31],
    k: Math.ceil(-0.7 * a),
  };
}

function laguerreCase(n, alpha) {
  const next = laguerre(n + 1, alpha);
  return kummerCase(-n, alpha + 1, laguerre(n, alpha), (x) => (next(x) * (n + 1)) / (n + 1 + alpha));
}

/** y and w are one multiple of P_n and P_(n+1). */
function jacobiCase(n, a, b, y = jacobi(n, a, b), w = jacobi(n + 1, a, b)) {
  const span = 2 * n + a + b + 2;
  const [inner, outer] = [(n + 1 + a) * (n + 1 + b), (n + 1) * (n + 1 + a + b)];
  const root = (2 * Math.sqrt(inner * outer)) / span;
  return {
    system: jacobiSystem(n, dd.from(a), dd.from(b)),
    y,
    w,
    factor: (x) => (1 - x) ** ((a + 1) / 2) * (1 + x) ** ((b + 1) / 2),
    ratioScale: () => -Math.sqrt(inner / outer),
    rate: (x) => root / (1 - x * x),
    r: (x) => ((b * b - a * a) / span - span * x) / (2 * root),
    points: [-0.625, 0.125, 0.75],
    k: Math.ceil(0.6 * n),
  };
}

function gegenbauerCase(n, lambda) {
  const next = gegenbauer(n + 1, lambda);
  const w = (x) => (next(x) * (n + lambda + 0.5)) / (n + 2 * lambda);
  return jacobiCase(n, lambda - 0.5, lambda - 0.5, gegenbauer(n, lambda), w);
}

/** u = factor(x)·y, h = ratioScale(x)·y/w and dz/dx = rate(x). At zero number k, |r| is well below 1. */
export const SYSTEMS = [
  cylinderCase(besselJ, 2.5),
  cylinderCase(besselY, 0),
  cylinderCase((nu) => cylinder(nu, 0.75), 4.25),
  coulombCase(coulombF, 2, 1.5),
  coulombCase(coulombG, 0.5, -1),
  hermiteCase(12),
  hermiteCase(25),
  legendreCase(10),
  legendreCase(21),
  airyCase(airyAi()),
  airyCase(airyBi()),
  kummerCase(-12.25, 1.5),
  laguerreCase(15, 2.5),
  jacobiCase(12, 2.5, -0.75),
  jacobiCase(17, 0, 6),
  gegenbauerCase(14, 2.25),
].map((entry) => [String(entry.y), entry]);
