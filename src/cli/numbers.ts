// The numbers of a command: doubles, or exact text for --digits.
import type { Signature } from "../input/families";
import * as input from "../input/index";
import { DECIMAL, plainSpelling } from "../input/spelling";
import { checkInteger } from "../numeric/checks";
import { evaluateToDigits, type Rounding } from "./digits/evaluate";
import type { Output } from "./terminal";

const PLAIN = new RegExp(`^[-+]?${DECIMAL}$`, "i");
const FRACTION = /^([-+]?\d+) *\/ *(\d+)$/;
const MAX_DIGITS = 1000;

/** The double for a typed number. `label` names it in messages, and `output` takes any remark on how it was read. */
export function readNumber(label: string, typed: string, output?: Output): Promise<number> {
  const onSlowStep = (): void => output?.stillWorking(() => `computing ${label}`);
  return Promise.resolve(input.readNumber(label, typed, { remark: output?.remark, onSlowStep }));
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
  rounding: Rounding = 0,
): Promise<number | string> {
  const text = plainSpelling(typed);
  const value = await readNumber(label, typed, output);
  if (!Number.isFinite(value)) return value;
  if (PLAIN.test(text) || FRACTION.test(text)) return text.replace(/^\+| /g, "").toLowerCase();
  return evaluateToDigits(label, typed, digits, rounding);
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
