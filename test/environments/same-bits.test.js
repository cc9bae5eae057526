// The built package gives the same bits in Node, Deno, Bun and Chromium. Bun's engine is Safari's, JavaScriptCore.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, before, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import * as zerowalk from "../../dist/index.js";
import * as optimize from "../../dist/optimize.js";
import { launchBrowser } from "./browser.js";
import { documentedNames } from "./support/names.js";
import { bitsOf, sampleBits } from "./support/sample.js";
import { HANG } from "../support/hang.js";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const inNode = JSON.parse(sampleBits(zerowalk));
/** zerowalk/optimize imports a package, which a page cannot load without a bundler. */
const withOptimize = JSON.parse(sampleBits(zerowalk, optimize));

/** One line for each case that is not as in Node. */
function differences(json, reference = inNode) {
  const sample = JSON.parse(json);
  assert.deepEqual(Object.keys(sample), Object.keys(reference));
  return Object.entries(reference).flatMap(([name, expected]) => {
    const actual = sample[name];
    if (actual.length !== expected.length) return `${name}: ${actual.length} numbers, not ${expected.length}`;
    const i = expected.findIndex((bits, i) => bits !== actual[i]);
    return i < 0 ? [] : `${name}: number ${i} is ${actual[i]}, not ${expected[i]}`;
  });
}

function run(runtime, ...flags) {
  return execFileSync(pathOf(`node_modules/.bin/${runtime}`), [...flags, pathOf("support/print-sample.js")], {
    encoding: "utf8",
    maxBuffer: 1e8,
    timeout: HANG,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
  });
}

test("the sample has every family and rule, and no NaN", (t) => {
  const names = Object.keys(withOptimize);
  for (const name of documentedNames()) {
    assert.ok(
      names.some((each) => each.includes(` of ${name}(`)),
      name,
    );
  }
  const all = Object.values(withOptimize).flat();
  assert.ok(all.every((bits) => !Number.isNaN(Buffer.from(bits, "hex").readDoubleBE())));
  assert.equal(inNode["first zeros of besselJ(0)"][0], bitsOf(2.404825557695773));
  t.diagnostic(`${all.length} doubles in ${names.length} cases`);
});

test("the comparison sees one bit", () => {
  const gaussLobatto = (n) => {
    const rule = zerowalk.gaussLobatto(n);
    if (n === 7) rule.nodes[6] += Number.EPSILON;
    return rule;
  };
  assert.deepEqual(differences(sampleBits({ ...zerowalk, gaussLobatto })), [
    "nodes of gaussLobatto(7): number 6 is 3ff0000000000001, not 3ff0000000000000",
  ]);
});

test("Deno", () => assert.deepEqual(differences(run("deno", "run", "--no-lock", "--no-remote"), withOptimize), []));

test("Bun", () => assert.deepEqual(differences(run("bun", "--no-install"), withOptimize), []));

describe("Chromium", () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  /** A URL from which a page can import a file. */
  const moduleUrl = (page, file) =>
    page.evaluate(
      (text) => URL.createObjectURL(new Blob([text], { type: "text/javascript" })),
      readFileSync(pathOf(file), "utf8"),
    );

  test("as a module", async () => {
    const page = await browser.newPage();
    const urls = [await moduleUrl(page, "support/sample.js"), await moduleUrl(page, "../../dist/index.js")];
    const json = await page.evaluate(
      async ([sample, core]) => (await import(sample)).sampleBits(await import(core)),
      urls,
    );
    assert.deepEqual(differences(json), []);
  });

  test("through a script tag", async () => {
    const page = await browser.newPage();
    await page.addScriptTag({ path: pathOf("../../dist/zerowalk.global.js") });
    const url = await moduleUrl(page, "support/sample.js");
    const json = await page.evaluate(async (sample) => (await import(sample)).sampleBits(window.zerowalk), url);
    assert.deepEqual(differences(json), []);
  });
});
