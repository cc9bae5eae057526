import * as dd from "./double-double";
import type { DD } from "./double-double";
import { log, logOfWide } from "./elementary";
import * as wide from "./wide";

/** From here on, six terms of Stirling's series leave an error below 1e-23. */
const STIRLING_FROM = 40;
/** log(2π)/2. */
const LOG_ROOT_TWO_PI: DD = { hi: 0.9189385332046728, lo: -3.8782941580672414e-17 };

/** log Γ(x) for x > 0, to about 1e-23·max(x, 40), by Stirling's series (DLMF 5.11.1). */
export function logGamma(x: DD): DD {
  let skipped = dd.ONE;
  for (; x.hi < STIRLING_FROM; x = dd.plus(x, 1)) skipped = dd.mul(skipped, x);
  const r = 1 / (x.hi * x.hi);
  const rest = r * (-1 / 30 + r * (1 / 105 + r * (-1 / 140 + r * (1 / 99 - (r * 691) / 30030))));
  const series = dd.div(dd.sum(1, rest), dd.times(x, 12));
  const leading = dd.sub(dd.mul(dd.plus(x, -0.5), log(x)), x);
  return dd.sub(dd.add(leading, dd.add(LOG_ROOT_TWO_PI, series)), logOfWide(wide.from(skipped)));
}
