import { findRoot } from "zerowalk";
import { METHODS, SIMPLE, TOLERANCE } from "../test/roots/problems.js";

export const title = `findRoot, per solve: the ${SIMPLE.length} simple roots of docs/roots.md, and x³ − c, where f costs nothing`;

const CUBICS = Array.from({ length: 100 }, (_, i) => ({
  f: (x) => x * x * x - (1.5 + i / 20),
  bracket: [0, 2],
  derivatives: { derivative: (x) => 3 * x * x, secondDerivative: (x) => 6 * x },
}));

export function run({ time }) {
  function measure(problems, method) {
    const jobs = problems.map(({ f, bracket, derivatives }) => [f, bracket, { method, ...TOLERANCE, ...derivatives }]);
    const solveAll = () => jobs.reduce((sum, job) => sum + findRoot(...job).evaluations, 0);
    const perSolve = (total) => Number((total / jobs.length).toPrecision(3));
    return [perSolve(solveAll()), perSolve(1000 * time(solveAll)["median ms"])];
  }

  const rows = {};
  for (const method of METHODS) {
    const [evaluations, microseconds] = measure(SIMPLE, method);
    const [cubicEvaluations, cubicMicroseconds] = measure(CUBICS, method);
    rows[method] = {
      evaluations,
      "median µs": microseconds,
      "x³ − c: evaluations": cubicEvaluations,
      "x³ − c: median µs": cubicMicroseconds,
    };
  }
  return rows;
}
