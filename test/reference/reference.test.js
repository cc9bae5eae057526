import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as zerowalk from "zerowalk";
import { EPS, expectNear, expectPoint, expectUlps, WEIGHT_ULPS } from "../support/checks.js";

const folder = new URL(".", import.meta.url);
const files = readdirSync(folder).filter((name) => name.endsWith(".jsonl"));

/** A file's rows, grouped by the call that makes their function or rule. */
function groupsOf(file) {
  const groups = new Map();
  for (const line of readFileSync(new URL(file, folder), "utf8").trim().split("\n")) {
    const row = JSON.parse(line);
    const call = `${row.rule ?? row.f}(${row.args.join(", ")})${row.derivative ? "′" : ""}`;
    groups.set(call, [...(groups.get(call) ?? []), row]);
  }
  return [...groups];
}

const isSkew = (name, args) => name === "gaussRadau" || (/jacobi/i.test(name) && args[1] !== args[2]);

function checkRule(rows) {
  const [{ rule, args }] = rows;
  const { nodes, weights } = zerowalk[rule](...args);
  let scaledWeights;
  for (const { i, x, w, scaled } of rows) {
    expectPoint(nodes[i], x, isSkew(rule, args), `at node ${i}`);
    expectUlps(weights[i], w, WEIGHT_ULPS, `at weight ${i}`);
    if (scaled === undefined) continue;
    scaledWeights ??= zerowalk[rule](...args, { weights: "scaled" }).weights;
    expectUlps(scaledWeights[i], scaled, WEIGHT_ULPS, `at scaled weight ${i}`);
  }
}

function checkFunction(rows) {
  const [{ f: family, args, derivative }] = rows;
  const member = zerowalk[family](...args);
  const f = derivative ? zerowalk.derivativeOf(member) : member;
  for (const { k, x, at, y, dy } of rows) {
    if (k !== undefined) expectPoint(zerowalk.nthZero(f, k), x, isSkew(family, args), `at zero ${k}`);
    else if (!Number.isFinite(Number(y))) expect(f(at), `at x = ${at}`).toBe(Number(y));
    else {
      expectUlps(f(at), y, 1 + (1e-19 * Math.abs((at * dy) / y)) / EPS || 1, `at x = ${at}`);
      if (!derivative) checkSlope(zerowalk.derivativeOf(f), at, Number(dy));
    }
  }
}

/** The rows hold no f″, so the cost of rounding x is measured by moving it. */
function checkSlope(slope, at, truth) {
  const value = slope(at);
  if (!Number.isFinite(truth)) return expect(value, `the slope at x = ${at}`).toBe(truth);
  const moved = Math.abs(slope(at * (1 - 4 * EPS)) - value);
  expectNear(value, truth, Math.max(4 * EPS * Math.abs(truth) + moved, Number.MIN_VALUE), `in slope at x = ${at}`);
}

describe.each(files)("%s", (file) => {
  test.each(groupsOf(file))("%s", (_, rows) => (rows[0].rule ? checkRule(rows) : checkFunction(rows)));
});
