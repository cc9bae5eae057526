// Repeats a job at rising precision until two results agree in every digit wanted, unless that would take too long.
import { checkInteger } from "../../numeric/checks";
import { fault } from "../../numeric/message";
import { bitsFor } from "../arithmetic/decimal";
import { type Exact, lengthOf } from "../arithmetic/exact";
import { difference, type Float } from "../arithmetic/float";
import { Precision, TooFewBits } from "../arithmetic/precision";

/** The option that every function of `zerowalk/precise` takes. */
export interface DigitsOptions {
  /** Significant decimal digits, from 1 to 1000. The default is 50. */
  readonly digits?: number;
}

export const MAX_DIGITS = 1000;

export function checkDigits(caller: string, digits: unknown): number {
  return digits === undefined ? 50 : checkInteger(caller, "digits", digits, 1, MAX_DIGITS);
}

export interface Job {
  readonly caller: string;
  /** What is asked, for messages, such as "100 zeros of besselJ(0)". */
  readonly subject: string;
  readonly digits: number;
  readonly inputs: readonly Exact[];
  /** The bits that the job is expected to lose to rounding. A wrong estimate costs only time. */
  readonly loss: number;
  /** About how many multiplications one attempt takes. */
  readonly work: (precision: Precision) => number;
  readonly run: (precision: Precision) => Float[];
}

const MAX_SECONDS = 200;
/** The bits by which each attempt exceeds the first. The deepest cancellation among the families is near 2^−2200. */
const FURTHER_BITS = [0, 32, 128, 320, 768, 1536, 3072, 6144, 12288, 24576];

export function certify(job: Job): Float[] {
  const wanted = bitsFor(job.digits);
  const first = new Precision(wanted + 40 + Math.ceil(job.loss), lengthOf(job.inputs));
  let seconds = secondsFor(job, first.plus(FURTHER_BITS[1]));
  let previous: Float[] | undefined;
  for (const further of FURTHER_BITS) {
    const precision = first.plus(further);
    if (further !== FURTHER_BITS[1]) seconds += secondsFor(job, precision);
    if (seconds > MAX_SECONDS) break;
    const values = attempt(job, precision);
    const agrees = (value: Float, i: number): boolean =>
      previous !== undefined && difference(value, previous[i]).log2 <= value.log2 - wanted;
    if (values?.every(agrees)) return values;
    previous = values;
  }
  const reason =
    seconds > MAX_SECONDS
      ? `would take about ${Math.round(seconds / 60).toLocaleString("en")} minutes, and the limit is 3; ask for fewer digits or less at a time`
      : "cannot be told from rounding errors at any precision tried";
  throw fault(RangeError, job.caller, `${job.subject} to ${job.digits} digits ${reason}`);
}

function attempt({ run }: Job, precision: Precision): Float[] | undefined {
  try {
    return run(precision);
  } catch (error) {
    if (error instanceof TooFewBits) return undefined;
    throw error;
  }
}

/** A multiplication's time with the additions and shifts around it, as fitted on Node 20 and a Xeon core. */
function secondsFor({ work }: Job, precision: Precision): number {
  const words = precision.bits / 64;
  return work(precision) * (90 + 6 * words + 0.5 * words * words) * 1e-9;
}
