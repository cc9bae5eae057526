// The numbers of a command: doubles, or exact text for --digits.
import * as input from "../input/index";
import { DECIMAL, plainSpelling } from "../input/spelling";
import { checkInteger } from "../numeric/checks";
import { evaluateToDigits, type Rounding } from "./digits/evaluate";
import type { Output } from "./terminal";

const PLAIN = new RegExp(`^[-+]?${DECIMAL}$`, "i");
const FRACTION = /^([-+]?\d+) *\/ *(\d+)$/;
const MAX_DIGITS = 1000;

/** The double for a typed number. `label` names it in messages, and `output` takes any remark on how it was read. */
export function readNumber(label: string, typed: string, output: Output): number {
  const onSlowStep = (): void => output.stillWorking(() => `computing ${label}`);
  return input.readNumber(label, typed, { remark: output.remark, onSlowStep });
}

export function readOptional(label: string, typed: string | undefined, output: Output): number | undefined {
  return typed === undefined ? undefined : readNumber(label, typed, output);
}

/** A typed number as `zerowalk/precise` takes it: never by way of a double, which would change 0.1. Without digits, a double. */
export async function readExact(
  label: string,
  typed: string,
  output: Output,
  digits: number | undefined,
  rounding: Rounding = 0,
): Promise<number | string> {
  const text = plainSpelling(typed);
  const value = readNumber(label, typed, output);
  if (digits === undefined || !Number.isFinite(value)) return value;
  if (PLAIN.test(text) || FRACTION.test(text)) return text.replace(/^\+| /g, "").toLowerCase();
  return evaluateToDigits(label, typed, digits, rounding);
}

export function readDigits(typed: string | undefined, output: Output): number | undefined {
  const digits = readOptional("--digits", typed, output);
  return digits === undefined ? undefined : checkInteger("zerosOf", "digits", digits, 1, MAX_DIGITS);
}
