// The commands that take a formula in x.
import * as core from "../../index";
import { compileFormula, type Formula, InputError } from "../../input/index";
import { hasClause } from "../../numeric/message";
import { reword } from "../mistake";
import { readNumber, readOptional } from "../numbers";
import { jsonOf, listingOf, printList, printRows, readFormat, textOf } from "../print";
import type { Output } from "../terminal";

interface FormulaFlags {
  from?: string;
  to?: string;
  maxEvaluations?: string;
  format: string;
}

export interface RootsFlags extends FormulaFlags {
  skipNan?: boolean;
}

export interface IntegrateFlags extends FormulaFlags {
  rtol?: string;
  atol?: string;
  point?: string[];
}

interface Problem {
  f: Formula;
  interval: [number, number];
  maxEvaluations: number | undefined;
}

function readProblem(
  output: Output,
  words: string[],
  flags: FormulaFlags,
  onNotReal?: (message: string) => void,
): Problem {
  // Joining the words would be a guess: the shell may have replaced a * by the names of files.
  if (words.length > 1) {
    throw new InputError(
      `expected one formula, but got ${words.length} words; put it in quotes, and the ends after --from and --to`,
    );
  }
  if (flags.from === undefined || flags.to === undefined) {
    throw new InputError("give the interval with both --from and --to, as in --from 0 --to 10");
  }
  const interval: [number, number] = [readNumber("--from", flags.from, output), readNumber("--to", flags.to, output)];
  const maxEvaluations = readOptional("--max-evaluations", flags.maxEvaluations, output);
  let [evaluations, latest] = [0, interval[0]];
  const describe = (): string =>
    `${evaluations.toLocaleString("en-US")} evaluation${evaluations === 1 ? "" : "s"}, now at x = ${latest}`;
  const showProgress = (): void => {
    output.stillWorking(describe);
  };
  const formula = compileFormula(words[0], { remark: output.remark, onSlowStep: showProgress, onNotReal });
  const f = (x: number): number => {
    latest = x;
    showProgress();
    evaluations++;
    return formula(x);
  };
  return { f, interval, maxEvaluations };
}

/** Runs a solver. If it gives up, its message also says what had been reached. */
function solve<Result>(solver: () => Result, describe: (reached: Result) => string): Result {
  try {
    return solver();
  } catch (error) {
    if (!(error instanceof core.ConvergenceError)) throw error;
    throw new Error(reword(error) + describe(error.result as Result), { cause: error });
  }
}

export async function roots(output: Output, words: string[], flags: RootsFlags): Promise<void> {
  const format = readFormat(flags.format);
  let notReal: string | undefined;
  const { f, interval, maxEvaluations } = readProblem(output, words, flags, (message) => (notReal ??= message));
  const search = (): Float64Array => {
    try {
      return core.findRoots(f, interval, { maxEvaluations, skipNaN: flags.skipNan });
    } catch (error) {
      // A formula that has no real value on a stretch is a mistake in what was typed.
      const isNotReal = notReal && error instanceof core.ConvergenceError && hasClause(error, "skipNaN");
      throw isNotReal ? new InputError(`${notReal}: ${reword(error)}`) : error;
    }
  };
  const found = solve(search, ({ length }) => (length > 0 ? ` (roots found until then: ${length})` : ""));
  await printList(output, format, listingOf(["root"], [found]));
}

export async function integrate(output: Output, words: string[], flags: IntegrateFlags): Promise<void> {
  const format = readFormat(flags.format);
  const { f, interval, maxEvaluations } = readProblem(output, words, flags);
  const [rtol, atol] = [readOptional("--rtol", flags.rtol, output), readOptional("--atol", flags.atol, output)];
  const points = (flags.point ?? []).map((point) => readNumber("--point", point, output));
  const integral = solve(
    () => core.integrate(f, interval, { rtol, atol, points, maxEvaluations }),
    ({ value, error }) => (error < Infinity ? ` (best estimate: ${textOf(value)} ± ${error.toPrecision(2)})` : ""),
  );
  const keys = ["value", "error", "evaluations"] as const;
  if (format === "json") {
    return output.write(`{ ${keys.map((key) => `"${key}": ${jsonOf(integral[key])}`).join(", ")} }\n`);
  }
  await printRows(output, format, { headings: keys, length: 1, pieces: [keys.map((key) => [integral[key]])] });
}
