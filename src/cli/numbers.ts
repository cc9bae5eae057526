// Numbers as people type them. Only those that are formulas load mathjs.
import { checkInteger } from "../numeric/checks";
import { compileFormula } from "./formula/compile";
import { evaluateToDigits, type Lean } from "./formula/digits";
import { DECIMAL, decimalOf, plainSpelling } from "./formula/spelling";
import { Mistake, quote } from "./mistake";
import type { Signature } from "./signatures";
import type { Output } from "./terminal";

const PLAIN = new RegExp(`^[-+]?${DECIMAL}$`, "i");
const FRACTION = /^([-+]?\d+) *\/ *(\d+)$/;
const INFINITE = /^([-+]?) *inf(?:inity)?$/i;
/** Digits that are parted by commas, spaces or the like: a decimal comma, thousands or a list. */
const PARTED = /^[-+]?(?:[\d.]*,|[\d.]+['’_ ])[\d.,'’_ ]*(?:e[-+]?\d+)?$/i;
const MAX_DIGITS = 1000;

/** The double for a typed number. `label` names it in messages, and `output` takes any remark on how it was read. */
export async function readNumber(label: string, typed: string, output?: Output): Promise<number> {
  const text = plainSpelling(typed);
  if (PLAIN.test(text)) return decimalOf(text);
  const infinite = INFINITE.exec(text);
  if (infinite) return infinite[1] === "-" ? -Infinity : Infinity;
  if (PARTED.test(text)) {
    const asDecimal = /^[-+]?\d*,(\d{1,2}|\d{4,})$/.test(text) ? text.replace(",", ".") : "2.5";
    throw new Mistake(
      `${label} is ${quote(typed)}; write a decimal point and no separators, as in ${asDecimal} or 10000, and a space between numbers`,
    );
  }
  const fraction = FRACTION.exec(text);
  const onSlowStep = (): void => output?.stillWorking(() => `computing ${label}`);
  const value = fraction
    ? decimalOf(fraction[1]) / decimalOf(fraction[2])
    : (await compileFormula(typed, { label, constant: true, remark: output?.remark, onSlowStep }))(NaN);
  if (!Number.isFinite(value)) throw new Mistake(`${label} is ${quote(typed)}, which has no finite value`);
  return value;
}

export async function readOptional(
  label: string,
  typed: string | undefined,
  output: Output,
): Promise<number | undefined> {
  return typed === undefined ? undefined : readNumber(label, typed, output);
}

/** A typed number as `zerowalk/precise` takes it: never by way of a double, which would change 0.1. */
export async function readExact(
  label: string,
  typed: string,
  output: Output,
  digits: number,
  lean: Lean = 0,
): Promise<number | string> {
  const text = plainSpelling(typed);
  const value = await readNumber(label, typed, output);
  if (!Number.isFinite(value)) return value;
  if (PLAIN.test(text) || FRACTION.test(text)) return text.replace(/^\+| /g, "").toLowerCase();
  return evaluateToDigits(label, typed, digits, lean);
}

export async function readDigits(typed: string | undefined, output: Output): Promise<number | undefined> {
  const digits = await readOptional("--digits", typed, output);
  return digits === undefined ? undefined : checkInteger("zerosOf", "digits", digits, 1, MAX_DIGITS);
}

/** A family's or a rule's parameters: doubles, or exact if digits are asked for. */
export async function readParameters(
  signature: Signature,
  typed: readonly string[],
  output: Output,
  digits?: number,
): Promise<(number | string)[]> {
  const values: (number | string)[] = [];
  for (const [i, text] of typed.entries()) {
    const name = signature[i].replace(/[[\]]/g, "");
    const whole = name === "n" || name === "m";
    values.push(
      await (digits === undefined || whole ? readNumber(name, text, output) : readExact(name, text, output, digits)),
    );
  }
  return values;
}
