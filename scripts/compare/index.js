// Times zerowalk beside its peers, and measures each one's error.
// npm run compare [-- [--only zeros|values] [--quick] [--plot FILE.svg]]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { plotTimeAgainstError } from "./plot.js";
import { beside, PYTHON } from "./timing.js";
import { compareValues } from "./values.js";
import { compareZeros } from "./zeros.js";

const NEEDS =
  "It needs these Debian packages: apt-get install g++ libgsl-dev libboost-math-dev python3-scipy python3-mpmath";

const options = { only: { type: "string" }, quick: { type: "boolean" }, plot: { type: "string" } };
const { only, quick, plot } = parseArgs({ options }).values;
if (![undefined, "zeros", "values"].includes(only)) throw new Error(`--only must be zeros or values, but got ${only}`);
if (plot && only === "values") throw new Error("--plot draws the zeros and rules, which --only values leaves out");
const turns = quick ? 1 : 4;

const scratch = mkdtempSync(join(tmpdir(), "zerowalk-compare-"));
try {
  const binary = join(scratch, "peers");
  try {
    execFileSync("g++", ["-O2", "-std=c++17", beside("peers.cpp"), "-o", binary, "-lgsl", "-lgslcblas"], {
      stdio: "pipe",
    });
    execFileSync(PYTHON, ["-c", "import mpmath, scipy"], { stdio: "pipe" });
  } catch (error) {
    throw new Error(`The peers cannot be built or run. ${NEEDS}`, { cause: error });
  }
  console.log(`Node ${process.versions.node}, ${cpus()[0]?.model ?? process.arch}`);
  if (only !== "values") {
    const rows = compareZeros(binary, turns);
    console.table(rows);
    if (plot) writeFileSync(plot, plotTimeAgainstError(rows));
  }
  if (only !== "zeros") console.table(await compareValues(binary, turns));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
