// exp, log, sine and cosine to about 1e-23, from + − × ÷ alone, so that every engine gives the same bits.
import * as dd from "./double-double";
import type { DD } from "./double-double";
import * as wide from "./wide";
import type { Wide } from "./wide";

export const LN2: DD = { hi: 0.6931471805599453, lo: 2.3190468138462996e-17 };

/** exp and log split an octave in this many steps, which leaves a short series. */
const STEPS = 128;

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

/** e^x. Beyond |x| = 1e13 the result is only sure to overflow or underflow. */
export function exp(x: DD): Wide {
  if (Math.abs(x.hi) > 1e13) return wide.from(dd.ONE, Math.sign(x.hi) * 1e13);
  const steps = Math.round(x.hi * (STEPS / LN2.hi));
  const octaves = Math.floor(steps / STEPS);
  const i = steps - octaves * STEPS;
  const rest = dd.sub(x, dd.times(LN2, steps / STEPS));
  const r = rest.hi;
  const cubicOn = r * r * r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r / 5040))));
  const growth = dd.add(rest, dd.plus(dd.scale(dd.mul(rest, rest), 0.5), cubicOn));
  const power = (stepPowers[i] ??= stepPower(i));
  return wide.from(dd.add(power, dd.mul(power, growth)), octaves);
}

/** (e^x − 1)/x, without the cancellation at small x. */
export function exprel(x: DD): Wide {
  if (Math.abs(x.hi) < 0.5) return wide.from(exprelSeries(x));
  return wide.div(wide.sub(exp(x), wide.from(dd.ONE)), wide.from(x));
}

/** The natural logarithm of a positive number. It keeps its relative accuracy near 1. */
export function log({ mantissa, exponent }: Wide): DD {
  const i = Math.round((mantissa.hi - 1) * STEPS);
  const centre = 1 + i / STEPS;
  const z = dd.div(dd.plus(mantissa, -centre), dd.plus(mantissa, centre));
  const square = z.hi * z.hi;
  const nearby = dd.scale(dd.plus(z, z.hi * square * (1 / 3 + square * (1 / 5 + square * (1 / 7 + square / 9)))), 2);
  if (i === STEPS) return dd.add(dd.times(LN2, exponent + 1), nearby);
  return dd.add(dd.add(dd.times(LN2, exponent), (stepLogs[i] ??= stepLog(i))), nearby);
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
