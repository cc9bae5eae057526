// Numbers as people type them: decimals, infinity, and formulas without x.
import { compileFormula, type Options } from "./compile";
import { InputError, quote } from "./error";
import { plainSpelling } from "./spelling";

const INFINITE = /^([-+]?) *(?:inf(?:inity|ty)?|float\(["']([-+]?)inf["']\))$/i;
/** Digits separated by commas, spaces or the like: a decimal comma, thousands or a list. */
const SEPARATED = /^[-+]?(?:[\d.]*,|[\d.]+['’_ ])[\d.,'’_ ]*(?:e[-+]?\d+)?$/i;

/** The double for a typed number, which is infinite only if `inf` was typed. `label` names it in messages. */
export function readNumber(label: string, typed: string, options: Options = {}): number {
  const text = plainSpelling(typed);
  const infinite = INFINITE.exec(text);
  if (infinite) return (infinite[1] === "-") === (infinite[2] === "-") ? Infinity : -Infinity;
  if (SEPARATED.test(text)) {
    const asDecimal = /^[-+]?\d*,(\d{1,2}|\d{4,})$/.test(text) ? text.replace(",", ".") : "2.5";
    throw new InputError(
      `${label} is ${quote(typed)}; write a decimal point and no separators, as in ${asDecimal} or 10000, and a space between numbers`,
    );
  }
  const value = compileFormula(typed, { ...options, label, constant: true })(NaN);
  if (!Number.isFinite(value)) throw new InputError(`${label} is ${quote(typed)}, which has no finite value`);
  return value;
}
