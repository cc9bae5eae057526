// The 40-digit rows are described in test/reference/README.md, and long-digits.py writes the 520-digit ones.
import { describe, expect, test } from "vitest";
import * as precise from "zerowalk/precise";
import { Big, memberOf, printed, rowsOf } from "./support.js";

/** Forty digits cannot tell how to round to 38 when they end in 50. */
function expect38(actual, truth) {
  const isTie = new Big(truth).toExponential(39).includes("50e");
  expect(isTie ? printed(actual, 36) : actual).toBe(printed(truth, isTie ? 36 : 38));
}

describe("38 digits", () => {
  const everyNth = (rows, n) => rows.filter((_, i) => i % n === 0);
  const zeros = [...everyNth(rowsOf("../reference/zeros.jsonl"), 11), ...rowsOf("../reference/corners.jsonl")];
  test.each(zeros.filter(({ k, x }) => k && Number(x) ** 2 > 1e-100))("$f $args, zero $k", (row) => {
    expect38(precise.nthZero(memberOf(row), row.k, { digits: 38 }), row.x);
  });

  const rules = everyNth(rowsOf("../reference/rules.jsonl"), 7).filter(({ args }) => args[0] <= 100);
  test.each(rules)("$rule $args, node $i", ({ rule, args, i, x, w, scaled }) => {
    const given = rule === "gaussLaguerre" ? [args[0], args[1]] : args;
    const last = typeof given.at(-1) === "object" ? given.at(-1) : undefined;
    const call = (options) => precise[rule](...given.slice(0, last && -1), { ...last, ...options, digits: 38 });
    const { nodes, weights } = call();
    expect38(nodes[i], x);
    expect38(weights[i], w);
    if (scaled) expect38(call({ weights: "scaled" }).weights[i], scaled);
  });
});

const longRows = rowsOf("long-digits.jsonl").map((row) => [row.f ?? row.rule, row.args, row]);

test.each(longRows)("500 digits of %s %j", { tags: ["heavy"] }, (_name, _args, row) => {
  if (row.f) return expect(precise.nthZero(memberOf(row), row.k, { digits: 500 })).toBe(printed(row.x, 500));
  const { nodes, weights } = precise[row.rule](...row.args, { digits: 500 });
  expect([nodes[row.i], weights[row.i]]).toEqual([printed(row.x, 500), printed(row.w, 500)]);
});
