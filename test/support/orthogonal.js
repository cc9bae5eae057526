// Gauss rules to over 40 digits by the textbook method, which shares nothing with the walk: Newton's iteration on the
// three-term recurrence, and Christoffel's sum for the weight. A number is a BigInt count of 2^−320.
import { expect } from "vitest";
import { expectAscending, expectPoint, expectUlps, WEIGHT_ULPS } from "./checks.js";
import { exact } from "./exact.js";

const BITS = 320n;
const ONE = 1n << BITS;
const mul = (a, b) => (a * b) >> BITS;
const div = (a, b) => (a << BITS) / b;

function fixed(value) {
  const [n, d] = exact(value);
  return div(n, d);
}

function sqrt(a) {
  let root = BigInt(Math.sqrt(Number(a) * 2 ** Number(BITS)));
  for (let i = 0; i < 3; i++) root = (root + div(a, root)) / 2n;
  return root;
}

/** x·p_k = link_(k+1)·p_(k+1) + centre_k·p_k + link_k·p_(k−1), for k below n. */
function recurrence(n, centreOf, linkSquaredOf) {
  return Array.from({ length: n }, (_, k) => ({
    centre: centreOf(BigInt(k)),
    link: sqrt(linkSquaredOf(BigInt(k + 1))),
  }));
}

export function hermiteRecurrence(n) {
  return recurrence(
    n,
    () => 0n,
    (k) => (k * ONE) / 2n,
  );
}

export function laguerreRecurrence(n, alpha) {
  const a = fixed(alpha);
  return recurrence(
    n,
    (k) => (2n * k + 1n) * ONE + a,
    (k) => k * (k * ONE + a),
  );
}

export function jacobiRecurrence(n, alpha, beta) {
  const [a, b] = [fixed(alpha), fixed(beta)];
  const span = (k) => 2n * k * ONE + a + b;
  // The first of each is written apart, as it may be 0/0.
  return recurrence(
    n,
    (k) => mul(div(b - a, span(k + 1n)), k === 0n ? ONE : div(a + b, span(k))),
    (k) => {
      const common = mul(div(k * ONE + a, span(k)), div(k * ONE + b, span(k)));
      const rest = k === 1n ? ONE : div(k * (k * ONE + a + b), span(k) - ONE);
      return div(4n * mul(common, rest), span(k) + ONE);
    },
  );
}

/** The node next to a double, and its share of the weights' sum, as fractions. */
export function refined(steps, guess) {
  let x = fixed(guess);
  let squares;
  for (let iteration = 0; iteration < 3; iteration++) {
    let [before, value, slopeBefore, slope, lastLink] = [0n, ONE, 0n, 0n, 0n];
    squares = 0n;
    for (const { centre, link } of steps) {
      squares += value * value;
      [slopeBefore, slope] = [slope, ((value << BITS) + (x - centre) * slope - lastLink * slopeBefore) / link];
      [before, value] = [value, ((x - centre) * value - lastLink * before) / link];
      lastLink = link;
    }
    x -= div(value, slope);
  }
  return { node: [x, ONE], share: [ONE * ONE, squares] };
}

/** The places to check in a list: both ends, the middle, and a few between. */
export function spread(length) {
  const places = [0, 0.1, 0.25, 0.4, 0.5, 0.75, 0.9, 1].map((share) => Math.round(share * (length - 1)));
  return length === 0 ? [] : [...new Set(places)];
}

/** Checks a polynomial's zeros, and its Gauss rule's normalized weights if they are given. */
export function expectGauss(steps, { nodes, weights }, skew = false) {
  expect(nodes).toHaveLength(steps.length);
  expectAscending(nodes);
  for (const i of spread(nodes.length)) {
    const { node, share } = refined(steps, nodes[i]);
    expectPoint(nodes[i], node, skew, `at node ${i}`);
    if (weights) expectUlps(weights[i], share, WEIGHT_ULPS, `at weight ${i}`);
  }
}
