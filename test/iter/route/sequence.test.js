// One unbroken walk, which knows nothing of blocks and expansions, checks the sequence on both sides of every hand-over.
import { expect, test } from "vitest";
import {
  airyAi,
  airyBi,
  associatedLegendre,
  besselJ,
  besselY,
  coulombF,
  coulombG,
  cylinder,
  derivativeOf,
  gegenbauer,
  jacobi,
  kummerM,
  laguerre,
  sphericalJ,
  sphericalY,
} from "../../../src/index";
import { IN_PLACE } from "../../../src/iter/leap/expansion";
import { SlopedSequence } from "../../../src/iter/route/sloped-sequence";
import { hermiteRoute } from "../../../src/special/hermite";
import { legendreRoute } from "../../../src/special/legendre";
import { POINT_ULPS } from "../../support/checks.js";
import { relativeError, ulps } from "../../support/exact.js";
import { legsOf } from "../../support/legs.js";

/** Far enough for a block of more than one expansion. */
const COUNT = 6000;

/** The numbers of the zeros just after each kind of hand-over. */
function handOvers(sequence) {
  const found = { "walk to block": [], "block to block": [], "expansion to expansion": [] };
  let k = 1;
  let previous;
  sequence.visit(1, COUNT, IN_PLACE, {
    walked() {
      k++;
      previous = "walk";
    },
    leapt(_, first, last) {
      found[first > 1 ? "expansion to expansion" : `${previous} to block`].push(k);
      k += last - first + 1;
      previous = "block";
    },
  });
  expect(k).toBe(COUNT + 1);
  return Object.entries(found);
}

test.each([
  ["Hermite from the centre", () => hermiteRoute(40001).legs[2].sequence],
  ["Hermite from the edge", () => hermiteRoute(40001).legs[3].sequence],
  ["Legendre from the centre", () => legendreRoute(40000).legs[2].sequence],
  ["Legendre from the end", () => legendreRoute(40000).legs[3].sequence],
  ...[
    [besselJ(0), 0],
    [besselJ(1000), 0],
    [besselY(2.5), 0],
    [cylinder(30, 0.75), 0],
    [coulombF(2, 50), 0],
    [coulombG(1, -200), 0],
    [sphericalY(7), 0],
    [airyAi(), 0],
    [airyBi(), 0],
    [laguerre(40000, 2.5), 0],
    [laguerre(40000, 2.5), 1],
    [kummerM(-40000.25, 3), 1],
    [jacobi(40000, -0.9, 300), 0],
    [jacobi(40000, -0.9, 300), 1],
    [gegenbauer(40001, 50), 2],
    [derivativeOf(besselJ(1)), 0],
    [derivativeOf(besselY(280)), 0],
    [derivativeOf(sphericalJ(4)), 0],
    [derivativeOf(coulombF(2, 50)), 0],
    [derivativeOf(airyBi()), 0],
    [derivativeOf(associatedLegendre(40000, 3)), 3],
  ].map(([f, leg]) => [`leg ${leg} of ${f}`, () => legsOf(f)[leg].sequence]),
])("walk and leap agree for %s", (_, makeSequence) => {
  const sequence = makeSequence();
  // The first extrema are found from values, and hold no state to walk on from.
  const start = sequence.system.extrema ? 5 : 2;
  const walk = sequence.walkFrom(sequence.stateAt(start));
  const walked = new Map();
  for (let k = start + 1; k <= COUNT + 1; k++) walked.set(k, walk.next());

  const expectAgreement = (k, where) => {
    const { x, slope } = walked.get(k);
    // Before rounding, so that a slip far below the last bit shows.
    expect(ulps(sequence.at(k, IN_PLACE), x), `zero ${k}, ${where}`).toBeLessThanOrEqual(POINT_ULPS - 0.5);
    // Only the rules' sequences keep the size of the slope.
    if (!(sequence instanceof SlopedSequence)) return;
    expect(relativeError(sequence.stateAt(k).slope, slope), `slope ${k}, ${where}`).toBeLessThan(2 ** -55);
  };
  for (const [kind, indices] of handOvers(sequence)) {
    expect(indices.length, kind).toBeGreaterThan(0);
    for (const k of indices) for (const side of [k - 1, k]) if (side > start) expectAgreement(side, kind);
  }
  for (let k = start + 1; k <= COUNT; k += 37) expectAgreement(k, "between hand-overs");
});
