import { phaseShift } from "./angle";
import * as dd from "./double-double";
import type { DD } from "./double-double";
import { exp, logOfWide, sinCosPi, timesLog } from "./elementary";
import * as wide from "./wide";
import type { Wide } from "./wide";

/** From here on, six terms of Stirling's series leave an error below 1e-23. */
const STIRLING_FROM = 40;
/** log(2π)/2. */
const LOG_ROOT_TWO_PI: DD = { hi: 0.9189385332046728, lo: -3.8782941580672414e-17 };

/** log Γ(x) for x > 0, to about 1e-20, by Stirling's series (DLMF 5.11.1). */
export function logGamma(x: DD): DD {
  // Γ(x) = Γ(x + n)/(x·(x + 1)·…). The product is compensated, which is quicker than double-double.
  let [skipped, skippedLow, n] = [1, 0, 0];
  for (; x.hi + n < STIRLING_FROM; n++) {
    const factor = x.hi + n;
    const product = skipped * factor;
    skippedLow =
      skippedLow * factor + skipped * (dd.sumError(x.hi, n, factor) + x.lo) + dd.productError(skipped, factor, product);
    skipped = product;
  }
  x = dd.plus(x, n);
  const r = 1 / (x.hi * x.hi);
  const rest = r * (-1 / 30 + r * (1 / 105 + r * (-1 / 140 + r * (1 / 99 - (r * 691) / 30030))));
  const series = dd.div(dd.sum(1, rest), dd.times(x, 12));
  const leading = dd.sub(timesLog(dd.plus(x, -0.5), wide.from(x)), x);
  return dd.sub(dd.add(leading, dd.add(LOG_ROOT_TWO_PI, series)), logOfWide(wide.from(dd.sum(skipped, skippedLow))));
}

/** sin πx and cos πx, for any x. The sine keeps its relative accuracy next to a whole number. */
export function turnedByPi(x: DD): { sin: Wide; cos: Wide } {
  const { offset, sign } = phaseShift(x);
  const { sin, cos } = sinCosPi(offset);
  return { sin: wide.times(sin, dd.from(-sign)), cos: wide.times(cos, dd.from(sign)) };
}

/** 1/Γ(x) for any x, by reflection below ½ (DLMF 5.5.3). */
export function reciprocalGamma(x: DD): Wide {
  if (x.hi >= 0.5) return exp(dd.neg(logGamma(x)));
  return wide.mul(turnedByPi(x).sin, exp(logGamma(dd.sub(dd.ONE, x)), dd.div(dd.ONE, dd.PI)));
}

/** The rising factorial x·(x + 1)·…·(x + n − 1), for any x. */
export function rising(x: DD, n: number): Wide {
  if (n === 0) return wide.ONE;
  const last = dd.plus(x, n - 1);
  if (last.hi < 0) return wide.times(rising(dd.neg(last), n), dd.from(n % 2 ? -1 : 1));
  return wide.div(reciprocalGamma(x), reciprocalGamma(dd.plus(x, n)));
}

/** The rising factorial of x over that of y. With y = 1 it is the binomial coefficient of x + n − 1 over n. */
export function risingRatio(x: DD, y: DD, n: number): Wide {
  return wide.div(rising(x, n), rising(y, n));
}
