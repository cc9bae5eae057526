// The checks of one member of a family. Each throws where it fails.
import assert from "node:assert/strict";
import { FAMILIES } from "../../src/catalog/index";
import * as core from "../../src/index";
import { definitionOf } from "../../src/iter/queries/family";
import { IN_PLACE } from "../../src/iter/leap/expansion";
import { gap } from "../../src/numeric/double-double";
import * as precise from "../../src/precise/index";
import { checkWalls } from "./walls.js";

/** Each window of zeros is longer than the longest walk before a leap. */
const WINDOW = 70;

/** The families with a Robin wall, and those that have a Dirichlet wall in its place. */
const ROBIN = { besselRobin: core.besselJ, sphericalRobin: core.sphericalJ };

/** How many zeros theory gives a member. */
function expectedCount({ name, args: [n, m], derivative }) {
  if (name === "besselK") return 0;
  // I_ν starts from the sign of Γ(ν + 1)·∞. It has a zero if that is negative, and otherwise a minimum.
  if (name === "besselI") return n < 0 && n % 1 !== 0 && (Math.floor(n) % 2 !== 0) === derivative ? 1 : 0;
  if (name === "kummerM") return Math.max(0, Math.ceil(-n) - (derivative ? 1 : 0));
  if (name === "associatedLegendre" && m !== 0) return n - Math.abs(m) + (derivative ? 1 : 0);
  return ["endless", "leftward"].includes(FAMILIES[name].spread) ? Infinity : n - (derivative ? 1 : 0);
}

export function checkMember(call, tally) {
  const { name, args, where } = call;
  const isCrossProduct = name.endsWith("Cross");
  // The derivative of a cross product has values only.
  const derivative = (call.derivative &&= !isCrossProduct);
  // The derivative of a scaled I has values only.
  if (derivative && name === "besselI" && args[1].scaled) return;
  // So has that of a Robin function.
  if (derivative && name in ROBIN) return;
  const f = derivative ? core.derivativeOf(core[name](...args)) : core[name](...args);
  const total = expectedCount(call);
  if (total < Infinity) assert.equal(core.countZeros(f), total, "the count");
  if (total === 0) return;
  const last = Math.min(total, 1e15 - 9);
  const count = Math.min(total, WINDOW);
  const firsts = [1, last ** where[0], (last - count) / 2, last].map((k) =>
    Math.max(1, Math.min(Math.floor(k), last - count + 1)),
  );
  for (const first of new Set(firsts)) {
    const zeros = core.zerosOf(f, { first, count });
    checkOrder(f, zeros, first);
    if (isCrossProduct) {
      checkWalls(call, zeros, first);
      continue;
    }
    checkInterlacing(call, zeros, first);
    checkWalk(f, first, count);
    if (total <= 1e4 && definitionOf("sweep", f).orthonormal) checkArches(core.orthonormal(f), zeros);
  }
  const inWindow = firsts[Math.floor(where[1] * 3.999)] + Math.floor(where[2] * (count - 1));
  // A far zero takes zerowalk/precise a quarter of a second, so only some members have one checked.
  for (const k of new Set([1, inWindow < 1000 || where[0] < 0.2 ? inWindow : Math.ceil(where[2] * count) || 1])) {
    const zero = core.nthZero(f, k);
    if (zero !== 0 && Math.abs(zero) < 1e-300) continue;
    const isSkew = name === "jacobi" && args[1] !== args[2];
    tally.point({ f: name, args, k, derivative }, zero, precise.nthZero(f, k, { digits: 24 }), isSkew);
  }
}

function checkOrder(f, zeros, first) {
  const ascending = zeros[0] > zeros.at(-1) ? zeros.toReversed() : zeros;
  // Next to ±1, and below the least double, two zeros can round to one double.
  const isCrowded = (x) => Math.abs(Math.abs(x) - 1) < 1e-14 || x === Number.MIN_VALUE;
  ascending.forEach((x, i) =>
    assert(
      Number.isFinite(x) && (i === 0 || x > ascending[i - 1] || (x === ascending[i - 1] && isCrowded(x))),
      `the order from zero ${first}`,
    ),
  );
  assert.equal(core.nthZero(f, first + zeros.length - 1), zeros.at(-1), `the bits of the window from ${first}`);
  const ends = [ascending[0], ascending.at(-1)];
  if (!ends.some(isCrowded)) assert.equal(core.countZeros(f, ends), zeros.length, `the count in ${ends}`);
}

/** The members with other walls or, where there is no wall, the derivative and the order or degree one higher. */
function neighboursOf({ name, args }) {
  if (name in ROBIN) {
    const dirichlet = ROBIN[name](args[0]);
    return [dirichlet, core.derivativeOf(dirichlet), core[name](args[0], args[1] > 0 ? -args[1] : 1 - args[1] / 2)];
  }
  const others = [core.derivativeOf(core[name](...args))];
  // The neighbours of coulombG, and those across order 0, may have a zero more near the origin.
  if (args.length > 0 && Math.abs(args[0]) < 1e7 - 1) others.push(core[name](args[0] + 1, ...args.slice(1)));
  return others;
}

/** Between two zeros lies one of each neighbour. */
function checkInterlacing(call, zeros, first) {
  if (call.derivative || zeros.length < 4) return;
  const others = neighboursOf(call);
  for (let i = first === 1 ? 2 : 1; i < zeros.length; i += 13) {
    const ends = [zeros[i - 1], zeros[i]].sort((a, b) => a - b);
    // A neighbour's zeros can be so close to these that rounding hides on which side they lie.
    const margin = 4 * Number.EPSILON * Math.max(...ends.map(Math.abs));
    if (ends[1] - ends[0] < 8 * margin) continue;
    for (const other of others) {
      const between = (pad) => core.countZeros(other, [ends[0] - pad, ends[1] + pad]);
      assert(between(-margin) <= 1 && between(margin) >= 1, `interlacing with ${other} in ${ends}`);
    }
  }
}

/** Between its zeros, an orthonormal form is finite and not 0, and its sign alternates. */
function checkArches(f, zeros) {
  const middles = Array.from(zeros.subarray(1, 9), (x, i) => (x + zeros[i]) / 2);
  if (middles.some((x) => zeros.includes(x))) return;
  const heights = middles.map((x) => f(x));
  assert(
    heights.every((y, i) => Number.isFinite(y) && (i === 0 || y * heights[i - 1] < 0)),
    `${f} is ${heights} at ${middles}`,
  );
}

/** One unbroken walk, which knows nothing of blocks, must agree with them to 0.01 ulp. */
function checkWalk(f, firstWanted, count) {
  for (const { leg, first, last } of definitionOf("sweep", f).zeros().slices(firstWanted, count)) {
    const { sequence } = leg;
    // The first zeros may be found from values, and hold no state to walk on from.
    const start = Math.max(first, 5);
    if (start >= last) continue;
    const walk = sequence.walkFrom(sequence.stateAt(start));
    for (let k = start + 1; k <= last; k++) {
      const { x } = walk.next();
      assert(
        Math.abs(gap(x, sequence.at(k, IN_PLACE))) <= 1.1e-18 * Math.abs(x.hi),
        `walk against leap at x = ${x.hi}`,
      );
    }
  }
}
