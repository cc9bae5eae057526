// findRoots on random equations with poles, beside their forms with none: npm run sweep:poles -- [--count 2000] [--seed 1].
// No root may be lost or invented, and fewer than 1% of the equations may be refused.
import { parseArgs } from "node:util";
import { drawEquations, solveBothWays } from "../test/roots/pole-equations.js";

const { values: flags } = parseArgs({ options: { count: { type: "string" }, seed: { type: "string" } } });
const equations = drawEquations(Number(flags.count ?? 2000), Number(flags.seed ?? 1));
const totals = { wrong: 0, refused: 0, roots: 0, poles: 0, calls: 0 };
for (const equation of equations) {
  const { fault, refusal, calls, poles, roots } = solveBothWays(equation);
  if (fault ?? refusal) console.log(JSON.stringify(equation), fault ?? refusal);
  totals.wrong += fault ? 1 : 0;
  totals.refused += refusal ? 1 : 0;
  totals.roots += roots;
  totals.poles += poles;
  totals.calls += calls;
}
console.table(totals);
process.exitCode = totals.wrong > 0 || totals.refused >= equations.length / 100 ? 1 : 0;
