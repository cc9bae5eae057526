// Each family's pair, beside the functions y and w that it relates and its Riccati variable in closed form.
import { besselJ, besselY, coulombF, coulombG, cylinder, hermite, legendre } from "zerowalk";
import * as dd from "../../src/numeric/double-double";
import { coulombSystem } from "../../src/special/coulomb";
import { cylinderSystem } from "../../src/special/radial";
import { hermiteSystem } from "../../src/special/hermite";
import { legendreSystem } from "../../src/special/legendre";

function cylinderCase(family, nu) {
  return {
    system: cylinderSystem(dd.from(nu)),
    y: family(nu),
    w: family(nu - 1),
    factor: Math.sqrt,
    ratioScale: 1,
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
    ratioScale: -1,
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
    ratioScale: -root,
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
    ratioScale: -1,
    rate: (x) => (n + 1) / (1 - x * x),
    r: (x) => -x,
    points: [-0.625, 0.125, 0.75],
    k: Math.ceil(0.6 * n),
  };
}

/** u = factor(x)·y, h = ratioScale·y/w and dz/dx = rate(x). At zero number k, |r| is well below 1. */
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
].map((entry) => [String(entry.y), entry]);
