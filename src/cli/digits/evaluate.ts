// The value of a constant such as pi/2 for --digits, where its double would not do.
import type { BigNumber, FactoryFunctionMap } from "mathjs";
import { InputError, quote } from "../../input/error";
import { parse, type Node } from "../../input/parse";
import { tokensOf } from "../../input/spelling";
import { CONSTANTS } from "../../input/vocabulary";
import { DECIMAL_OPERATIONS, type Estimate, exact, rounded } from "./decimals";

/** Digits beyond those asked for, since a result can be far more sensitive than its parameter. */
const GUARD = 100;
/** mathjs's decimals know π and log 10 to 1025 digits, and need a few of those for themselves. */
const MAX_PRECISION = 1015;

/** The direction of rounding: only down, either way, or only up. */
export type Rounding = -1 | 0 | 1;

/** A decimal string. The formula has passed `compileFormula`, so it holds nothing but our vocabulary. */
export async function evaluateToDigits(
  label: string,
  typed: string,
  digits: number,
  rounding: Rounding,
): Promise<string> {
  const refusal = (reason: string): InputError =>
    new InputError(`${label} is ${quote(typed)}, which ${reason}; with --digits, write it as a decimal or a fraction`);
  const tokens = tokensOf(typed, true);
  const inexact = tokens.find(
    (token) => /^[a-z<>=!?%]/i.test(token) && !(token in DECIMAL_OPERATIONS || token in CONSTANTS),
  );
  if (inexact) throw refusal(`needs ${inexact} beyond a double's precision`);

  const { all, create } = (await import("mathjs")) as typeof import("mathjs") & { all: FactoryFunctionMap };
  const precision = Math.min(digits + GUARD, MAX_PRECISION);
  const math = create(all, { number: "BigNumber", precision });
  const evaluate = ({ name, args, text }: Node): Estimate => {
    if (name === "number") return exact(math.bignumber(text));
    if (name in CONSTANTS) return rounded(math.evaluate(name) as BigNumber);
    return DECIMAL_OPERATIONS[name](...args.map(evaluate));
  };
  let result: Estimate | undefined;
  try {
    result = evaluate(parse(tokens).tree);
  } catch {
    // Past their precision limit, which for some functions is about 500 digits, the decimals throw.
  }
  if (!result?.value.isFinite()) throw refusal(`mathjs cannot compute to ${precision} digits`);
  const { value, error } = result;
  const tolerance = value.abs().times(`1e-${(digits + precision) >> 1}`);
  if (!error.lte(tolerance)) throw refusal("loses its digits to cancellation");
  return value.plus(tolerance.times(rounding)).toString();
}
