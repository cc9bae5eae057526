// A wide sweep of random families and rules: npm run sweep -- [--count 5000] [--seed 1] [--requests FILE].
// It checks count, order, interlacing and walk against leap, and measures the error against zerowalk/precise.
// --requests also lists the sampled zeros and nodes, in the form of test/reference's rows, for an outside oracle.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { absoluteError, ulps } from "../../test/support/exact.js";
import { draw } from "./draw.js";
import { checkMember } from "./members.js";
import { checkRule } from "./rules.js";

const text = { type: "string" };
const { values: flags } = parseArgs({ options: { count: text, seed: text, requests: text } });
const { members, rules } = draw(Number(flags.count ?? 5000), Number(flags.seed ?? 1));

const requests = [];
const totals = { "zeros and nodes": { limit: 0.51 }, weights: { limit: 2 } };
for (const total of Object.values(totals)) Object.assign(total, { checked: 0, "not nearest": 0, "worst ulp": 0 });

function record(total, request, error) {
  total.checked++;
  if (error > 0.5) total["not nearest"]++;
  total["worst ulp"] = Math.max(total["worst ulp"], Number(error.toFixed(4)));
  if (!(error <= total.limit)) throw new Error(`${error} ulp at ${JSON.stringify(request)}`);
}

const tally = {
  /** A skew rule's node can lie arbitrarily near 0, so below ¼ its error counts in ulps of ¼. */
  point(request, value, truth, isSkew, isSampled = true) {
    if (isSampled) requests.push(request);
    const error = isSkew && Math.abs(value) < 0.25 ? absoluteError(value, truth) * 2 ** 54 : ulps(value, truth);
    record(totals["zeros and nodes"], request, error);
  },
  weight(request, value, truth) {
    record(totals.weights, request, Number(truth) === 0 && value === 0 ? 0 : ulps(value, truth));
  },
};

let failures = 0;
for (const [calls, check] of [
  [members, checkMember],
  [rules, checkRule],
]) {
  for (const call of calls) {
    try {
      check(call, tally);
    } catch (error) {
      failures++;
      const prime = call.derivative && check === checkMember ? "′" : "";
      console.log(`${call.name}(${JSON.stringify(call.args).slice(1, -1)})${prime}: ${error.message}`);
    }
  }
}
if (flags.requests) writeFileSync(flags.requests, requests.map((request) => `${JSON.stringify(request)}\n`).join(""));
console.table(totals);
console.log(`${members.length} members and ${rules.length} rules: ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
