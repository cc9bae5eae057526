// One unbroken walk, which knows nothing of blocks and pieces, checks the march on both sides of every hand-over.
import { expect, test } from "vitest";
import { IN_PLACE, PIECE_LENGTH } from "../../src/iter/piece";
import { companionShift, Scattering } from "../../src/iter/scattering";
import { Walk } from "../../src/iter/walk";
import { NO_SHIFT, phaseShift } from "../../src/numeric/angle";
import * as dd from "../../src/numeric/double-double";
import { coulombSystem } from "../../src/special/coulomb";
import { cylinderSystem } from "../../src/special/radial";
import { hermiteRoute } from "../../src/special/hermite";
import { legendreRoute } from "../../src/special/legendre";
import { POINT_ULPS } from "../support/checks.js";
import { relativeError, ulps } from "../support/exact.js";

/** Far enough for a block of more than one piece. */
const COUNT = 6000;

const cylinderMarch = (nu, shift) => new Scattering(cylinderSystem(dd.from(nu)), dd.sum(nu, 0.5)).march(shift);
const coulombMarch = (ell, eta, shift) => new Scattering(coulombSystem(ell, eta), dd.sum(ell, 1)).march(shift);

/** The numbers of the zeros just after each kind of hand-over. */
function handOvers(march) {
  const found = { "walk to block": [], "block to block": [], "piece to piece": [] };
  let k = 1;
  let next;
  march.visit(1, COUNT, IN_PLACE, {
    walked() {
      k++;
      next = "walk to block";
    },
    leapt(_, first, last) {
      found[next].push(k);
      k += last - first + 1;
      next = last === PIECE_LENGTH ? "piece to piece" : "block to block";
    },
  });
  expect(k).toBe(COUNT + 1);
  return Object.entries(found);
}

test.each([
  ["J of order 0", () => cylinderMarch(0, NO_SHIFT)],
  ["J of order 1000", () => cylinderMarch(1000, NO_SHIFT)],
  ["Y of order 2.5", () => cylinderMarch(2.5, phaseShift(dd.from(-0.5)))],
  ["a cylinder function", () => cylinderMarch(30, phaseShift(dd.ZERO, 0.75))],
  ["F with a repulsive charge", () => coulombMarch(2, 50, NO_SHIFT)],
  ["G with an attractive charge", () => coulombMarch(1, -200, companionShift())],
  ["Hermite from the centre", () => hermiteRoute(40001).legs[2].march],
  ["Hermite from the edge", () => hermiteRoute(40001).legs[3].march],
  ["Legendre from the centre", () => legendreRoute(40000).legs[2].march],
  ["Legendre from the end", () => legendreRoute(40000).legs[3].march],
])("walk and leap agree for %s", (_, makeMarch) => {
  const march = makeMarch();
  const walk = new Walk(march.system, march.stateAt(2), 1);
  const walked = new Map();
  for (let k = 3; k <= COUNT + 1; k++) walked.set(k, walk.next());

  const expectAgreement = (k, where) => {
    const { x, slope } = walked.get(k);
    // Before rounding, so that a slip far below the last bit shows.
    expect(ulps(march.at(k, IN_PLACE), x), `zero ${k}, ${where}`).toBeLessThanOrEqual(POINT_ULPS - 0.5);
    expect(relativeError(march.stateAt(k).slope, slope), `slope ${k}, ${where}`).toBeLessThan(2 ** -55);
  };
  for (const [kind, indices] of handOvers(march)) {
    expect(indices.length, kind).toBeGreaterThan(0);
    for (const k of indices) for (const side of [k - 1, k]) if (side > 2) expectAgreement(side, kind);
  }
  for (let k = 3; k <= COUNT; k += 37) expectAgreement(k, "between hand-overs");
});
