// Some engines end a BigInt at 2^20 bits, as Bun 1.3 does. Later versions of Bun do not, so the limit is also imposed on a
// copy of the build, in which every operation that can lengthen a BigInt is checked.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import ts from "typescript";
import * as core from "../../dist/index.js";
import * as precise from "../../dist/precise.js";
import { bigJobs } from "./support/big-jobs.js";
import { HANG } from "../support/hang.js";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

const ABOVE = 1n << BigInt(2 ** 20);
const BELOW = -ABOVE;

function limited(value) {
  if (typeof value === "bigint" && (value >= ABOVE || value <= BELOW)) throw new RangeError("BigInt is too big");
  return value;
}

/** Writes limited(…) around each product, power and shift. */
function limitOperations(context) {
  const { factory } = context;
  const visit = (original) => {
    const node = ts.visitEachChild(original, visit, context);
    const canGrow =
      ts.isBinaryExpression(node) && /^(\*|\*\*|<<|>>)=?$/.test(ts.tokenToString(node.operatorToken.kind));
    return canGrow ? factory.createCallExpression(factory.createIdentifier("limited"), undefined, [node]) : node;
  };
  return visit;
}

function loadLimited(source, require) {
  const options = { compilerOptions: { target: "es2022" }, transformers: { before: [limitOperations] } };
  const module = { exports: {} };
  compileFunction(ts.transpileModule(source, options).outputText, ["module", "require", "limited"])(
    module,
    require,
    limited,
  );
  return module.exports;
}

const built = (file) => readFileSync(pathOf(`../../dist/${file}`), "utf8");
const limitedCore = loadLimited(built("index.cjs"));
const limitedPrecise = loadLimited(built("precise.cjs"), () => limitedCore);
const limitedJobs = bigJobs(limitedCore, limitedPrecise);

test("the imposed limit holds", () => {
  assert.throws(() => loadLimited("const a = 1n << 600000n; a * a;"), /too big/);
});

for (const [name, job] of Object.entries(bigJobs(core, precise))) {
  test(`${name} is the same within the limit, and in Bun`, () => {
    const expected = JSON.stringify(job());
    assert.equal(JSON.stringify(limitedJobs[name]()), expected);
    const inBun = execFileSync(
      pathOf("node_modules/.bin/bun"),
      ["--no-install", pathOf("support/print-big-job.js"), name],
      {
        encoding: "utf8",
        maxBuffer: 1e8,
        timeout: HANG,
        env: { ...process.env, DO_NOT_TRACK: "1" },
      },
    );
    assert.equal(inBun.trim(), expected);
  });
}
