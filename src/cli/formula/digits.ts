// The value of a constant such as pi/2 for --digits, where its double would not do.
import type { BigNumber, FactoryFunctionMap } from "mathjs";
import { Mistake, quote } from "../mistake";
import { standardForm } from "./spelling";
import { CONSTANTS, ELEMENTARY } from "./vocabulary";

/** Digits beyond those asked for, since a result can be far more sensitive than its parameter. */
const GUARD = 100;
/** mathjs's decimals know π and log 10 to 1025 digits, and need a few of those for themselves. */
const MAX_PRECISION = 1015;
/** Two evaluations this many digits apart show how much has cancelled. */
const STEP = 5;

/** Which way the result may err: only down, either way, or only up. */
export type Lean = -1 | 0 | 1;

/** A decimal string. The formula has passed `compileFormula`, so it holds nothing but our vocabulary. */
export async function evaluateToDigits(label: string, typed: string, digits: number, lean: Lean): Promise<string> {
  const refusal = (reason: string): Mistake =>
    new Mistake(`${label} is ${quote(typed)}, which ${reason}; with --digits, write it as a decimal or a fraction`);
  const text = standardForm(typed, true);
  const inexact = text
    .match(/\b[a-z]\w*|[<>=!?%]/gi)
    ?.find((word) => !Object.hasOwn(ELEMENTARY, word) && !Object.hasOwn(CONSTANTS, word));
  if (inexact) throw refusal(`needs ${inexact} beyond a double's precision`);

  const { all, create } = (await import("mathjs")) as typeof import("mathjs") & { all: FactoryFunctionMap };
  const valueTo = (precision: number): BigNumber => {
    const math = create(all, { number: "BigNumber", precision });
    try {
      const value: unknown = math.evaluate(text);
      if (math.isBigNumber(value) && value.isFinite()) return value;
    } catch {
      // Past its precision limit, which for some functions is about 500 digits, mathjs throws.
    }
    throw refusal(`mathjs cannot compute to ${precision} digits`);
  };
  const precision = Math.min(digits + GUARD, MAX_PRECISION);
  const [value, coarser] = [valueTo(precision), valueTo(precision - STEP)];
  const tolerance = value.abs().times(`1e-${(digits + precision) >> 1}`);
  if (value.minus(coarser.toString()).abs().gt(tolerance)) throw refusal("loses its digits to cancellation");
  return value.plus(tolerance.times(lean)).toString();
}
