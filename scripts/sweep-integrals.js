// integrate on random integrals with closed forms, and a tenth as many that diverge:
// npm run sweep:integrals -- [--count 2000] [--seed 1] [--only text in the name of a kind or form].
// No true error may exceed `error`, no divergent integral may get a value, fewer than 2% of the others may be refused,
// and a smooth f with a kernel may take at most 2,000 calls.
import { parseArgs } from "node:util";
import { ConvergenceError, integrate } from "zerowalk";
import { CONVERGENT, DIVERGENT } from "./integrals/kinds.js";
import { drawsFrom } from "./integrals/tools.js";

/** The closed forms are computed in doubles. This allows for their rounding, relative to their scale. */
const ROUNDING = 8 * Number.EPSILON;
const MOST_KERNEL_CALLS = 2000;

/** What is amiss with the answer to one integral, if anything, and the calls of f. It diverges if it has no `truth`. */
function judge({ f, limits = [0, Infinity], options, truth, scale, smooth }) {
  let calls = 0;
  let result;
  try {
    result = integrate((x) => (calls++, f(x)), limits, options);
  } catch (error) {
    if (!(error instanceof ConvergenceError)) return { calls, fault: "wrong", detail: String(error) };
    return truth === undefined ? { calls } : { calls, fault: "refused", detail: error.message };
  }
  const { value, error } = result;
  const values = typeof value === "number" ? [value] : value;
  const within = (exact, i) => Math.abs(values[i] - exact) <= error + ROUNDING * (scale ?? Math.abs(exact));
  if (truth === undefined || ![truth].flat().every(within)) {
    return { calls, fault: "wrong", detail: `${value} ± ${error.toPrecision(2)} for ${truth ?? "no limit"}` };
  }
  return smooth && calls > MOST_KERNEL_CALLS ? { calls, fault: "costly", detail: `${calls} calls` } : { calls };
}

const text = { type: "string" };
const { values: flags } = parseArgs({ options: { count: text, seed: text, only: text } });
const count = Number(flags.count ?? 2000);
const draw = drawsFrom(Number(flags.seed ?? 1));
const shares = CONVERGENT.flatMap(([kind, share, forms]) => Array(share).fill([kind, forms]));
const plan = [
  ...Array.from({ length: count }, (_, i) => shares[i % shares.length]),
  ...Array(Math.ceil(count / 10)).fill(["Divergent", DIVERGENT]),
];

const outcomes = new Map();
for (const [kind, forms] of plan) {
  const [name, form] = draw.pick(...Object.entries(forms));
  const integral = form(draw);
  if (!`${kind}: ${name}`.includes(flags.only ?? "")) continue;
  const outcome = judge(integral);
  if (!outcomes.has(kind)) outcomes.set(kind, []);
  outcomes.get(kind).push(outcome);
  if (!outcome.fault) continue;
  const call = JSON.stringify({ ...integral.of, limits: integral.limits?.join(" to "), ...integral.options });
  console.log(`${outcome.fault} | ${kind}: ${name} | ${call} | ${outcome.detail}`);
}

function summary(list) {
  const calls = list.map((outcome) => outcome.calls).sort((p, q) => p - q);
  const faults = ["wrong", "refused", "costly"].map((name) => [
    name,
    list.filter(({ fault }) => fault === name).length,
  ]);
  return {
    integrals: list.length,
    ...Object.fromEntries(faults),
    "median calls": calls[calls.length >> 1],
    "most calls": calls.at(-1),
  };
}

const all = summary([...outcomes.values()].flat());
console.table({ ...Object.fromEntries([...outcomes].map(([kind, list]) => [kind, summary(list)])), All: all });
const convergent = all.integrals - (outcomes.get("Divergent")?.length ?? 0);
process.exitCode = all.wrong > 0 || all.costly > 0 || (all.refused > 0 && all.refused >= convergent / 50) ? 1 : 0;
