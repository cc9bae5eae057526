// exp, log, sine and cosine to about 1e-23, from + − × ÷ alone, so that every engine gives the same bits.
import { exponentOf, powerOfTwo, snap } from "./bits";
import * as dd from "./double-double";
import type { DD } from "./double-double";
import { hypergeometric } from "./hypergeometric";
import * as wide from "./wide";
import type { Wide } from "./wide";

export const LN2: DD = { hi: 0.6931471805599453, lo: 2.3190468138462996e-17 };

/** exp and log split an octave in this many steps, which leaves a short series. */
const STEPS = 128;
/** Multiples of 2^−25. The constant is gridOf(−25). */
const SHORT_GRID = 201326592;

/** 2^(i/STEPS) and log(1 + i/STEPS), each worked out when first needed. */
const stepPowers: (DD | undefined)[] = [];
const stepLogs: (DD | undefined)[] = [];

/** The tables and the slow functions take their series to the last digit of double-double. */
const NEGLIGIBLE = 1e-32;

/** Σ x^k/(k + 1)!, for |x| ≤ 1. */
function exprelSeries(x: DD): DD {
  return hypergeometric([dd.ONE], dd.from(2), x, NEGLIGIBLE).value;
}

function stepPower(i: number): DD {
  const x = dd.times(LN2, i / STEPS);
  return dd.plus(dd.mul(x, exprelSeries(x)), 1);
}

/** log m = 2·atanh z for m from 1 to 2, in full precision: z = (m − 1)/(m + 1) ≤ 1/3. */
function logSeries(m: DD): DD {
  const z = dd.div(dd.plus(m, -1), dd.plus(m, 1));
  return dd.mul(dd.scale(z, 2), hypergeometric([dd.HALF, dd.ONE], dd.from(1.5), dd.mul(z, z), NEGLIGIBLE).value);
}

/**
 * factor·e^x, for a factor from 1e-250 to 1e250 in size. Beyond |x| = 6e15 the exponent of the result is rounded, and
 * its mantissa means nothing. Like `log`, it runs for each weight of a rule, so it works in plain doubles.
 */
export function exp(x: DD, factor: DD = dd.ONE): Wide {
  if (Math.abs(x.hi) > 1e13) {
    const octaves = Math.round(x.hi / LN2.hi);
    const rest = Math.abs(octaves) < 1e16 ? dd.sub(x, dd.times(LN2, octaves)) : dd.ZERO;
    return wide.mul(exp(rest), wide.from(factor, octaves));
  }
  const steps = Math.floor(x.hi * (STEPS / LN2.hi) + 0.5);
  const octaves = Math.floor(steps / STEPS);
  const i = steps - octaves * STEPS;
  // x = log 2·steps/STEPS + r + small, where r is below 2^−8 and has 17 bits, so that 1 + r + r²/2 is exact.
  const whole = (steps / STEPS) * LN2.hi;
  const lost = x.lo - dd.productError(steps / STEPS, LN2.hi, whole) - (steps / STEPS) * LN2.lo;
  const r = snap(x.hi - whole + lost, SHORT_GRID);
  const small = x.hi - whole - r + lost;
  const head = 1 + r + 0.5 * r * r;
  const cubicOn = r * r * r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r / 5040))));
  const growth = dd.sum(head, cubicOn + (head + cubicOn) * small * (1 + 0.5 * small));
  return wide.from(dd.mul(dd.mul((stepPowers[i] ??= stepPower(i)), factor), growth), octaves);
}

/** (e^x − 1)/x, without the cancellation at small x. */
export function exprel(x: DD): Wide {
  if (Math.abs(x.hi) < 0.5) return wide.from(exprelSeries(x));
  return wide.div(wide.sub(exp(x), wide.from(dd.ONE)), wide.from(x));
}

/** The natural logarithm of x·2^exponent, for x from 1e-290 to 1e300. It keeps its relative accuracy near 1. */
export function log(x: DD, exponent = 0): DD {
  // Just below a power of two, counting from that power avoids a cancellation.
  const octaves = exponentOf(x.hi * (1 + 0.25 / STEPS));
  const shrink = powerOfTwo(-octaves);
  const m = x.hi * shrink;
  const mLo = x.lo * shrink;
  const i = Math.max(0, Math.floor((m - 1) * STEPS + 0.5));
  const centre = 1 + i / STEPS;
  // log(m/centre) = 2·atanh z, for z = (m − centre)/(m + centre).
  const below = m + centre;
  const z = (m - centre + mLo) / below;
  const back = z * below;
  const zLo =
    (m - centre - back + mLo - dd.productError(z, below, back) - z * (dd.sumError(m, centre, below) + mLo)) / below;
  const square = z * z;
  const cubicOn = z * square * (1 / 3 + square * (1 / 5 + square * (1 / 7 + square / 9)));

  const n = octaves + exponent;
  const step = (stepLogs[i] ??= logSeries(dd.from(centre)));
  const whole = n * LN2.hi;
  const coarse = whole + step.hi;
  const total = coarse + 2 * z;
  const errors =
    dd.productError(n, LN2.hi, whole) + dd.sumError(whole, step.hi, coarse) + dd.sumError(coarse, 2 * z, total);
  return dd.sum(total, errors + n * LN2.lo + step.lo + 2 * (zLo + cubicOn));
}

export function logOfWide({ mantissa, exponent }: Wide): DD {
  return log(mantissa, exponent);
}

/** factor·log x, to about 1e-19 for a factor of up to 1e11. A large factor takes a slower logarithm. */
export function timesLog(factor: DD, x: Wide): DD {
  const isLarge = Math.abs(factor.hi) > 3e3;
  return dd.mul(factor, isLarge ? dd.add(logSeries(x.mantissa), dd.times(LN2, x.exponent)) : logOfWide(x));
}

/** sin πt and cos πt for |t| ≤ ½. The sine keeps its relative accuracy however small t is. */
export function sinCosPi(t: Wide): { sin: Wide; cos: Wide } {
  const angle = wide.times(t, dd.PI);
  const z = dd.neg(wide.toDD(wide.mul(angle, angle), -2));
  const [cos, sinc] = [0.5, 1.5].map((b) => hypergeometric([], dd.from(b), z, NEGLIGIBLE).value);
  const isQuarterTurn = Math.abs(wide.toNumber(t)) === 0.5 && t.mantissa.lo === 0;
  return { sin: wide.times(angle, sinc), cos: isQuarterTurn ? wide.ZERO : wide.from(cos) };
}
