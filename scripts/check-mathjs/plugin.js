// Runs inside a project with its own mathjs. It tries each part of mathjs that the plugin relies on.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as mathjs from "mathjs";
import * as core from "zerowalk";
import { zerowalk } from "zerowalk/mathjs";

function instance(config, { all, create } = mathjs, factories = zerowalk) {
  const math = create(all, config);
  math.import(factories);
  const run = (text) => {
    const result = math.evaluate(text, { J0: core.besselJ(0) });
    return math.isResultSet(result) ? result.entries.at(-1) : result;
  };
  return { math, run };
}

function near(actual, expected) {
  assert.ok(Math.abs(actual / expected - 1) < 1e-10, `expected ${expected}, but got ${actual}`);
}

const plain = instance();
const big = instance({ number: "BigNumber", precision: 30 });
const rational = instance({ number: "Fraction" });

for (const name of Object.keys(zerowalk)) {
  for (const { math, run } of [plain, big]) assert.ok(run(math.help(name).doc.examples.join("\n")) !== undefined, name);
}
for (const { run } of [plain, big]) {
  near(run("f(x) = x < 1e-15 ? 1 : 0; integrate(f, [0, 2e-15]).value"), 1e-15);
  near(
    run("f(x) = floor(1 - x) + ceil(x) + round(0.5 - x) + round(mod(-x^2, 1)); integrate(f, [1e-13, 2e-13]).value"),
    2e-13,
  );
  assert.equal(run("1e-16 < 2e-16"), false);
  assert.deepEqual(run("map([0, 1], J0)").toArray(), [1, core.besselJ(0)(1)]);
}
const entry = "abs(eigs([1, 2, 3; 4, 5, 6; 7, 8, 10]).eigenvectors[1].vector[1])";
near(plain.run(`f(x) = x - ${entry}; findRoot(f, [-9, 9]).root`), plain.run(entry));
for (const { run } of [plain, big, rational]) {
  near(run("f(x) = x^2; integrate(f, [0, 1/3]).value"), 1 / 81);
  near(run("f(x) = x^2 - 2; findRoot(f, [1, 2]).root"), Math.SQRT2);
  near(run("f(x) = x * J0(x); integrate(f, [0, 1]).value"), core.besselJ(1)(1));
}
assert.equal(String(big.run('nthZero(laguerre(1, fraction("1/3")), 1)')), `1.${"3".repeat(29)}`);
assert.equal(plain.math.besselJ(1n)(2n), core.besselJ(1)(2));
assert.throws(() => plain.run("besselJ(2 cm)"), TypeError);

const require = createRequire(import.meta.url);
const common = instance({}, require("mathjs"), require("zerowalk/mathjs").zerowalk);
assert.equal(common.run("countZeros(besselJ(0), [0, 30])"), 9);
assert.equal(common.math.help("zerosOf").doc.name, "zerosOf");
