// Times zerowalk beside GSL, Boost.Math and SciPy, and measures each one's error: npm run compare [-- --plot FILE.svg].
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import * as core from "zerowalk";
import * as precise from "zerowalk/precise";
import { ulps } from "../../test/support/exact.js";
import { plotTimeAgainstError } from "./plot.js";

const NEEDS = "It needs these Debian packages: apt-get install g++ libgsl-dev libboost-math-dev python3-scipy";
const PYTHON = process.env.PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");
/** Each library's time is the least of this many turns, taken in rotation, so that a busy spell harms none alone. */
const TURNS = 4;

/** A title; the function, the count and the parameters; and the peers that have it. */
const JOBS = [
  ["1e5 zeros of J₀", ["besselJ", 1e5, 0], ["GSL", "Boost"]],
  ["1e5 zeros of J₂.₅", ["besselJ", 1e5, 2.5], ["GSL", "Boost"]],
  ["100 zeros of J₂₀", ["besselJ", 100, 20], ["GSL", "Boost", "SciPy"]],
  ["10 zeros of J₄", ["besselJ", 10, 4], ["GSL", "Boost", "SciPy"]],
  ["1e4 zeros of Y₇.₂₅", ["besselY", 1e4, 7.25], ["Boost"]],
  ["1e5 zeros of Ai", ["airyAi", 1e5], ["GSL", "Boost", "SciPy"]],
  ["Legendre rule, 1000", ["gaussLegendre", 1000], ["GSL", "SciPy"]],
  ["Hermite rule, 1000", ["gaussHermite", 1000], ["GSL", "SciPy"]],
  ["Jacobi rule, 2000", ["gaussJacobi", 2000, 0.3, 1.7], ["GSL", "SciPy"]],
  ["Laguerre rule, 150", ["gaussLaguerre", 150, 0.5], ["GSL", "SciPy"]],
];

const beside = (file) => fileURLToPath(new URL(file, import.meta.url));

function outside(command, ...args) {
  const [seconds, ...results] = execFileSync(command, args.map(String), { encoding: "utf8", maxBuffer: 1e8 })
    .trim()
    .split("\n")
    .map(Number);
  return { seconds, results };
}

function ours([name, count, ...parameters]) {
  const job = () =>
    name.startsWith("gauss") ? core[name](count, ...parameters) : core.zerosOf(core[name](...parameters), { count });
  let [seconds, result] = [Infinity, undefined];
  for (let start = performance.now(), end = start + 500; start < end; start = performance.now()) {
    result = job();
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return { seconds, results: result.nodes ? [...result.nodes, ...result.weights] : result };
}

/** Pairs of a place in the results and its true value: a whole rule, or the first 2000 and last 200 zeros. */
function truths([name, count, ...parameters]) {
  const digits = 24;
  if (name.startsWith("gauss")) {
    const { nodes, weights } = precise[name](count, ...parameters, { digits });
    return [...[...nodes, ...weights].entries()].filter(([, truth]) => Math.abs(Number(truth)) > 1e-300);
  }
  const ranges =
    count <= 2000
      ? [[1, count]]
      : [
          [1, 2000],
          [count - 199, 200],
        ];
  return ranges.flatMap(([first, count]) =>
    precise.zerosOf(precise[name](...parameters), { first, count, digits }).map((truth, i) => [first - 1 + i, truth]),
  );
}

function compare(binary) {
  const run = (library, call) =>
    library === "zerowalk"
      ? ours(call)
      : library === "SciPy"
        ? outside(PYTHON, beside("peers.py"), ...call)
        : outside(binary, library, ...call);
  return JOBS.flatMap(([job, call, peers]) => {
    const libraries = ["zerowalk", ...peers];
    const turns = Array.from({ length: TURNS }, () => libraries.map((library) => run(library, call)));
    const expected = truths(call);
    return libraries.map((library, i) => ({
      job,
      library,
      ms: Number((1000 * Math.min(...turns.map((turn) => turn[i].seconds))).toPrecision(2)),
      ulp: Number(
        Math.max(...expected.map(([place, truth]) => ulps(turns[0][i].results[place], truth))).toPrecision(2),
      ),
    }));
  });
}

const { plot } = parseArgs({ options: { plot: { type: "string" } } }).values;
const scratch = mkdtempSync(join(tmpdir(), "zerowalk-compare-"));
try {
  const binary = join(scratch, "peers");
  try {
    execFileSync("g++", ["-O2", "-std=c++17", beside("peers.cpp"), "-o", binary, "-lgsl", "-lgslcblas"], {
      stdio: "pipe",
    });
    execFileSync(PYTHON, ["-c", "import scipy"], { stdio: "pipe" });
  } catch (error) {
    throw new Error(`The peers cannot be built or run. ${NEEDS}`, { cause: error });
  }
  const rows = compare(binary);
  console.log(`Node ${process.versions.node}, ${cpus()[0]?.model ?? process.arch}`);
  console.table(rows);
  if (plot) writeFileSync(plot, plotTimeAgainstError(rows));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
