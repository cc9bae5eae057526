// Timing that is the same for every job. peers.cpp and peers.py time their calls in the same way.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const PYTHON = process.env.PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

export const beside = (file) => fileURLToPath(new URL(file, import.meta.url));

export function linesOf(command, ...args) {
  return execFileSync(command, args.map(String), { encoding: "utf8", maxBuffer: 1e8 }).trim().split("\n");
}

/** The time and the results of GSL or Boost, which are in the binary, or of SciPy. */
export function outside(binary, library, call) {
  const lines = library === "SciPy" ? linesOf(PYTHON, beside("peers.py"), ...call) : linesOf(binary, library, ...call);
  const [seconds, ...results] = lines.map(Number);
  return { seconds, results };
}

/** The least time of a call within half a second. */
export function leastSeconds(job) {
  let seconds = Infinity;
  for (let start = performance.now(), end = start + 500; start < end; start = performance.now()) {
    job();
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return seconds;
}

/** Each library's best turn. The turns are taken in rotation, so that a busy spell harms no library alone. */
export function bestOfTurns(turns, libraries, run) {
  const all = Array.from({ length: turns }, () => libraries.map(run));
  return libraries.map((library, i) => ({
    library,
    seconds: Math.min(...all.map((turn) => turn[i].seconds)),
    results: all[0][i].results,
  }));
}

export const twoDigits = (number) => Number(number.toPrecision(2));
