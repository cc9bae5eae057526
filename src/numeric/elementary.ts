// exp, log, sine and cosine to about 1e-23, from + − × ÷ alone, so that every engine gives the same bits.
import { exponentOf, powerOfTwo, snap } from "./bits";
import * as dd from "./double-double";
import type { DD } from "./double-double";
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

/** Σ x^k/(k + 1)! in full double-double precision, for |x| ≤ 1. */
function exprelSeries(x: DD): DD {
  let total = dd.ONE;
  for (let k = 29; k >= 2; k--) total = dd.plus(dd.over(dd.mul(total, x), k), 1);
  return total;
}

function stepPower(i: number): DD {
  const x = dd.times(LN2, i / STEPS);
  return dd.plus(dd.mul(x, exprelSeries(x)), 1);
}

/** log(1 + i/STEPS) = 2·atanh z, in full precision: z ≤ 1/3. */
function stepLog(i: number): DD {
  const z = dd.over(dd.from(i), 2 * STEPS + i);
  const square = dd.mul(z, z);
  let total = dd.ZERO;
  for (let k = 67; k >= 1; k -= 2) total = dd.add(dd.mul(total, square), dd.over(dd.ONE, k));
  return dd.scale(dd.mul(z, total), 2);
}

/**
 * factor·e^x, for a factor from 1e-250 to 1e250 in size. Beyond |x| = 1e13 the result is only sure to overflow or
 * underflow. Like `log`, it runs for each weight of a rule, so it works in plain doubles.
 */
export function exp(x: DD, factor: DD = dd.ONE): Wide {
  if (Math.abs(x.hi) > 1e13) return wide.from(factor, Math.sign(x.hi) * 1e13);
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
  const step = (stepLogs[i] ??= stepLog(i));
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

/** 1 − x²/(k(k + 1))·(1 − x²/((k + 2)(k + 3))·(…)) from k = first: cos x for 1, and sin(x)/x for 2. */
function alternatingSeries(square: DD, first: number): DD {
  let total = dd.ONE;
  for (let k = first + 32; k >= first; k -= 2) total = dd.plus(dd.over(dd.mul(total, square), -k * (k + 1)), 1);
  return total;
}

/** sin πt and cos πt for |t| ≤ ½. The sine keeps its relative accuracy however small t is. */
export function sinCosPi(t: Wide): { sin: Wide; cos: Wide } {
  const angle = wide.times(t, dd.PI);
  const square = wide.toDD(wide.mul(angle, angle));
  const cos = Math.abs(wide.toNumber(t)) === 0.5 && t.mantissa.lo === 0 ? dd.ZERO : alternatingSeries(square, 1);
  return { sin: wide.times(angle, alternatingSeries(square, 2)), cos: wide.from(cos) };
}
