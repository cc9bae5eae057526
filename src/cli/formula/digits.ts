// The value of a constant such as pi/2 for --digits, where its double would not do.
import type { BigNumber, FactoryFunctionMap, FunctionNode, MathNode } from "mathjs";
import { Mistake, quote } from "../mistake";
import { DECIMAL_OPERATIONS, type Estimate, exact, rounded } from "./decimals";
import { standardForm } from "./spelling";
import { CONSTANTS } from "./vocabulary";

/** Digits beyond those asked for, since a result can be far more sensitive than its parameter. */
const GUARD = 100;
/** mathjs's decimals know π and log 10 to 1025 digits, and need a few of those for themselves. */
const MAX_PRECISION = 1015;

/** Which way the result may err: only down, either way, or only up. */
export type Lean = -1 | 0 | 1;

/** A decimal string. The formula has passed `compileFormula`, so it holds nothing but our vocabulary. */
export async function evaluateToDigits(label: string, typed: string, digits: number, lean: Lean): Promise<string> {
  const refusal = (reason: string): Mistake =>
    new Mistake(`${label} is ${quote(typed)}, which ${reason}; with --digits, write it as a decimal or a fraction`);
  const text = standardForm(typed, true);
  const inexact = text
    .match(/\b[a-z]\w*|[<>=!?%]/gi)
    ?.find((word) => !Object.hasOwn(DECIMAL_OPERATIONS, word) && !Object.hasOwn(CONSTANTS, word));
  if (inexact) throw refusal(`needs ${inexact} beyond a double's precision`);

  const { all, create } = (await import("mathjs")) as typeof import("mathjs") & { all: FactoryFunctionMap };
  const precision = Math.min(digits + GUARD, MAX_PRECISION);
  const math = create(all, { number: "BigNumber", precision });
  const evaluate = (node: MathNode): Estimate => {
    if (math.isParenthesisNode(node)) return evaluate(node.content);
    if (math.isConstantNode(node)) return exact(math.bignumber(node.value));
    if (math.isSymbolNode(node)) return rounded(math.evaluate(node.name) as BigNumber);
    const { fn, args } = node as FunctionNode;
    return DECIMAL_OPERATIONS[fn.toString()](...args.map(evaluate));
  };
  let result: Estimate | undefined;
  try {
    result = evaluate(math.parse(text));
  } catch {
    // Past their precision limit, which for some functions is about 500 digits, the decimals throw.
  }
  if (!result?.value.isFinite()) throw refusal(`mathjs cannot compute to ${precision} digits`);
  const { value, error } = result;
  const tolerance = value.abs().times(`1e-${(digits + precision) >> 1}`);
  if (!error.lte(tolerance)) throw refusal("loses its digits to cancellation");
  return value.plus(tolerance.times(lean)).toString();
}
