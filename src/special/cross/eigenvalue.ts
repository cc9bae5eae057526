// Finds one eigenvalue by its number. Prüfer's angle counts the eigenvalues below each iterate, which keeps a bracket.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { lost } from "../../numeric/message";
import * as wide from "../../numeric/wide";
import { angleOfWide, ratesOf, roughPhase, turnOf } from "./angle";
import { crossOf, crossSlopeOf, errorSize, LEAST_X, residualAtOrigin, type Residuals, SPARE_BITS } from "./residual";
import type { Ring } from "./ring";
import { MAX_SPAN } from "./transfer";
import { sizeOf } from "./walls";

/** The relative error at which the search ends. */
const TOLERANCE = 1e-20;
/** Bisection alone takes about 110 probes from any start, and at least every other probe halves the step. */
const MAX_PROBES = 400;

/** How many eigenvalues x² are 0 or less, and so give no zero. Each wall can hold one. */
export function countUpToZero(ring: Ring): number {
  const { nu, inner, outer } = ring;
  if (inner.alpha.hi >= 0 && outer.alpha.hi >= 0) return nu || inner.alpha.hi || outer.alpha.hi ? 0 : 1;
  // The residual changes sign at each eigenvalue, and by Sturm's theorem the solution has a node once past the first.
  const sign = wide.sign(residualAtOrigin(ring));
  if (sign < 0) return 1;
  const hasNode = wide.sign(residualAtOrigin({ ...ring, outer: { alpha: dd.ONE, beta: 0 } })) <= 0;
  return hasNode && outer.beta && inner.beta ? 2 : 1 - sign;
}

interface Probe {
  /** Whether x is past the eigenvalue. */
  readonly isPast: boolean;
  /** The way to it, as a fraction of x, or NaN. */
  readonly step: number;
  /** Whether that step lands within the tolerance. */
  readonly isLast: boolean;
}

function probe(residuals: Residuals, n: number, x: DD): Probe {
  const { ring } = residuals;
  const { nu, inner, outer } = ring;
  const sides = residuals.sidesAt(x);
  const [a, b] = sides;
  const rough = roughPhase(ring, x, n) + turnOf(outer, b) - turnOf(inner, a);
  const cross = crossOf(sides);
  // In a ring that is many wavelengths wide, the angle moves too fast for anything to cancel.
  const isWide = (ring.lambda - 1) * x.hi > MAX_SPAN && b.z.hi >= nu;
  const slope = isWide ? wide.ZERO : crossSlopeOf(sides, 0);
  const cancels = !isWide && Math.max(sizeOf(cross), sizeOf(slope)) < errorSize(nu, sides) - SPARE_BITS;
  const carried = cancels ? residuals.carried(x, 0) : undefined;
  const residual = carried ?? { value: cross, slope };

  // The rough angle leaves a choice of two counts, and the residual's sign tells the odd one from the even.
  const parity = (n + (wide.sign(residual.value) < 0 ? 1 : 0)) % 2;
  const excess = 2 * Math.round((rough / Math.PI - 0.5 - parity) / 2) + parity;
  const isPast = excess >= 0;

  if (carried || b.z.hi < nu) {
    // Here the angle keeps close to multiples of π, so this is Newton's method on the residual as a function of x².
    if (excess !== 0 && excess !== -1) return { isPast, step: NaN, isLast: false };
    const ratio = wide.toNumber(wide.div(residual.value, residual.slope));
    const step = (-2 * ratio) / (1 + Math.sqrt(1 - 2 * ratio));
    const isRightWay = wide.sign(residual.value) ? step < 0 === isPast : Math.abs(rough) < 2;
    return { isPast, step: isRightWay ? step : NaN, isLast: isRightWay && Math.abs(step) < 1e-15 };
  }

  // Halley's method on the angle.
  const dot = wide.add(wide.mul(a.J.value, b.J.value), wide.mul(a.Y.value, b.Y.value));
  const angle = n % 2 ? angleOfWide(wide.neg(cross), wide.neg(dot)) : angleOfWide(cross, dot);
  const miss = angle + 2 * Math.PI * Math.round((rough - angle) / (2 * Math.PI));
  const [inside, outside] = [ratesOf(nu, inner, a), ratesOf(nu, outer, b)];
  const rate = dd.gap(outside.first, inside.first);
  const newton = -miss / rate;
  const bend = (0.5 * newton * (outside.second - inside.second - rate)) / rate;
  const step = Math.abs(bend) < 0.5 ? newton / (1 + bend) : newton;
  const third = (inside.size * inside.pace * inside.pace + outside.size * outside.pace * outside.pace) / rate;
  const error = Math.abs(step) * (third * step * step + miss * miss);
  // A mode that clings to the inner wall is a sudden rise of the angle, of which only the pace gives warning.
  const isSmooth = rate > 0 && Math.abs(step) * (inside.pace + outside.pace) < 0.01;
  return { isPast, step, isLast: isSmooth && error < TOLERANCE };
}

/**
 * The x of eigenvalue number n, which must be positive. It is 0 if it is below all doubles.
 *
 * @param iterates Receives the points probed.
 */
export function eigenvalue(residuals: Residuals, n: number, guess: DD, iterates?: number[]): DD {
  let lo: DD | undefined;
  let hi: DD | undefined;
  let x = guess;
  // While one end of the bracket is missing, the search for it goes by ever longer strides.
  let stride = 1 / (n * n + 16);
  for (let probes = 0, last = 2; probes < MAX_PROBES; probes++) {
    iterates?.push(x.hi);
    const { isPast, step, isLast } = probe(residuals, n, x);
    const next = dd.plus(x, x.hi * step);
    if (isLast) return next;
    if (isPast) hi = x;
    else lo = x;
    if (lo && hi && dd.gap(hi, lo) <= TOLERANCE * x.hi + Number.MIN_VALUE) return x;
    if (isPast && x.hi === LEAST_X) return belowLeast(residuals);

    const isInside = dd.gap(next, lo ?? dd.from(LEAST_X)) > 0 && (!hi || dd.gap(hi, next) > 0);
    if (isInside && Math.abs(step) < last / 2) {
      [x, last] = [next, Math.abs(step)];
    } else if (lo && hi) {
      x = hi.hi > 2 * lo.hi ? dd.from(Math.sqrt(lo.hi) * Math.sqrt(hi.hi)) : dd.scale(dd.add(lo, hi), 0.5);
      last = Math.min(2, dd.gap(hi, lo) / x.hi);
    } else {
      stride = Math.max(4 * stride, stride * stride, 1e-15);
      x = dd.from(isPast ? Math.max(LEAST_X, x.hi / (1 + stride)) : x.hi * Math.min(16, 1 + stride));
      last = 2;
    }
  }
  throw lost(x.hi);
}

/** An eigenvalue so small that the residual is linear in x². */
function belowLeast(residuals: Residuals): DD {
  const least = wide.fromNumber(LEAST_X);
  const ratio = wide.div(residualAtOrigin(residuals.ring), residuals.slope(least, 0));
  return wide.toDD(wide.mul(least, wide.sqrt(wide.times(ratio, dd.from(-2)))));
}
