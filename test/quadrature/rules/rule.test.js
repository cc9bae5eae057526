// What every rule does with its arguments, and with its interval if it has one.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  gaussChebyshev,
  gaussHermite,
  gaussJacobi,
  gaussKronrod,
  gaussLaguerre,
  gaussLegendre,
  gaussLobatto,
  gaussRadau,
} from "zerowalk";
import {
  EPS,
  expectAscending,
  expectNear,
  expectRefusal,
  expectUlps,
  POINT_ULPS,
  sumOf,
} from "../../support/checks.js";
import { over, plus } from "../../support/exact.js";
import { logUniform, uniform } from "../../support/members.js";

/** `usage` is what an error says about the options. The weights go as the interval's length to the `power`. */
const FINITE_RULES = [
  ["gaussLegendre", gaussLegendre, { keys: "interval", usage: "{ interval: [a, b] }" }],
  ["gaussKronrod", gaussKronrod, { keys: "interval", usage: "{ interval: [a, b] }" }],
  ["gaussLobatto", gaussLobatto, { keys: "interval", usage: "{ interval: [a, b] }", least: 2, fixed: [true, true] }],
  ["gaussRadau", gaussRadau, { keys: "end, interval", fixed: [true, false] }],
  ["gaussChebyshev", gaussChebyshev, { keys: "kind, interval", power: 0 }],
  ["gaussJacobi", (n, ...rest) => gaussJacobi(n, 0.75, -0.75, ...rest), { keys: "interval, weights, ends" }],
];

const INFINITE_RULES = [
  ["gaussHermite", gaussHermite, { keys: "weights" }],
  ["gaussLaguerre", (n, ...rest) => gaussLaguerre(n, 0.5, ...rest), { keys: "weights, ends" }],
];

describe.each(FINITE_RULES)("%s on an interval", (name, rule, { least = 1, fixed = [false, false], power = 1 }) => {
  test("the default interval is [−1, 1]", () => {
    expect(rule(9, { interval: [-1, 1] })).toEqual(rule(9));
    expect(rule(9, {})).toEqual(rule(9));
  });

  test("an interval moves the nodes and scales the weights", () => {
    fc.assert(
      fc.property(fc.integer({ min: least, max: 80 }), uniform(-100, 100), logUniform(1e-3, 1e3), (n, a, length) => {
        const b = a + length;
        const half = (b - a) / 2;
        const [standard, { nodes, weights }] = [rule(n), rule(n, { interval: [a, b] })];
        const moved = (x, i) => Math.abs(x - (a + half * (1 + standard.nodes[i]))) <= 4 * EPS * Math.max(-a, b);
        const scaled = (w, i) => Math.abs(w - half ** power * standard.weights[i]) <= 4 * EPS * w;
        expect([nodes[0] === a, nodes.at(-1) === b]).toEqual(fixed);
        expectAscending([...(fixed[0] ? [] : [a]), ...nodes, ...(fixed[1] ? [] : [b])]);
        expect([nodes.every(moved), weights.every(scaled)]).toEqual([true, true]);
      }),
    );
  });

  test.each([2 ** -900, 2 ** 1000])("an interval of size %d only shifts the exponents", (size) => {
    const { nodes, weights } = rule(6, { interval: [1, 3] });
    const scaled = rule(6, { interval: [size, 3 * size] });
    expect([scaled.nodes, scaled.weights]).toEqual([nodes.map((x) => x * size), weights.map((w) => w * size ** power)]);
  });

  test.each([
    [[0, "1"], TypeError, "two numbers"],
    [[1, 0], RangeError, "reversed; write [0, 1]"],
    [[0, NaN], RangeError, "NaN"],
    [[1, 1], RangeError, "length above 0"],
    [[0, Infinity], RangeError, "finite length"],
  ])("refuses the interval %o", (interval, ErrorClass, cause) => {
    expectRefusal(() => rule(5, { interval }), ErrorClass, `${name}:`, cause);
  });
});

describe.each([...FINITE_RULES, ...INFINITE_RULES])("%s", (name, rule, { keys, usage = `{ ${keys} }` }) => {
  test("the arrays are the caller's own", () => {
    const first = rule(7);
    const copy = structuredClone(first);
    const arrays = Object.values(first);
    expect(new Set(arrays.map((values) => values.buffer)).size).toBe(arrays.length);
    for (const values of arrays) {
      expect(values).toBeInstanceOf(Float64Array);
      values.fill(NaN);
    }
    expect(rule(7)).toEqual(copy);
  });

  test.each([
    [[], TypeError, "got undefined"],
    [["5"], TypeError, 'got "5"'],
    [[5, [0, 1]], TypeError, `options must be an object { ${keys}, barycentric }`],
    [[5, null], TypeError, "got null"],
    [[5, 0, 1], TypeError, usage],
    [[5, { intervall: [0, 1] }], TypeError, 'unknown option "intervall"'],
    [[0], RangeError, "n must be an integer"],
    [[2.5], RangeError, "n must be an integer"],
    [[NaN], RangeError, "n must be an integer"],
    [[1e8 + 1], RangeError, "n must be an integer"],
  ])("refuses the arguments %j", (args, ErrorClass, cause) => {
    expectRefusal(() => rule(...args), ErrorClass, `${name}:`, cause);
  });
});

test.each(Object.entries({ gaussLegendre, gaussKronrod, gaussLobatto, gaussRadau }))(
  "%s integrates the powers of x on [0, 1]",
  (_, rule) => {
    const { nodes, weights } = rule(rule === gaussLobatto || rule === gaussRadau ? 21 : 20, { interval: [0, 1] });
    for (let k = 0; k < 40; k++) expectNear((k + 1) * sumOf(nodes, (x, i) => weights[i] * x ** k), 1, (k + 2) * EPS);
  },
);

test("a node next to an end at 0 keeps all its digits", () => {
  const standard = "-9.999971112980755105698762902518782458831e-1";
  const truth = over(plus(standard, 1), 2);
  expectUlps(gaussLegendre(1000, { interval: [0, 1] }).nodes[0], truth, POINT_ULPS);
  expectUlps(-gaussLegendre(1000, { interval: [-1, 0] }).nodes[999], truth, POINT_ULPS);
  expectUlps(gaussKronrod(1000, { interval: [0, 1] }).nodes[1], truth, POINT_ULPS);
});
