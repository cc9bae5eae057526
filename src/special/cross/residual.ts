// The residual and its slope: from J and Y at the walls, and by another way where those would cancel.
import { exponentOf, powerOfTwo } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { exp, exprel, logOfWide, timesLog } from "../../numeric/elementary";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import type { Residual, Ring } from "./ring";
import { MAX_SPAN, spanOf, transfer } from "./transfer";
import { type Side, type Sides, sidesOf, sizeOf, type Term } from "./walls";

/** J and Y are good to about 1e-20, so a result may lose this many bits to cancellation. */
export const SPARE_BITS = 5;
/** Below this x, the product λx would lose its low part to underflow. */
export const LEAST_X = 1e-300;
/** The weights of f(x + jh) − f(x − jh) in 27720·h·f′(x), with an error of the order h¹². */
const CENTRAL_DIFFERENCE = [23760, -7425, 2200, -495, 72, -5];

/** The cross product of the two sides, which is x·√λ times the residual. */
export function crossOf([a, b]: Sides): Wide {
  return wide.sub(wide.mul(a.J.value, b.Y.value), wide.mul(a.Y.value, b.J.value));
}

/** The like of `crossOf` for the slope. The powers z^±ν of the two walls drop out before anything is rounded. */
export function crossSlopeOf([a, b]: Sides, power: number): Wide {
  const slopeOf = (inner: Term, outer: Term, order: number): Wide => {
    const rest = wide.add(inner.rest, wide.times(inner.value, dd.sum(order, inner.lift + outer.lift - power)));
    return wide.add(wide.mul(rest, outer.value), wide.mul(inner.value, outer.rest));
  };
  return wide.sub(slopeOf(a.J, b.Y, a.order - b.order), slopeOf(a.Y, b.J, b.order - a.order));
}

/** The binary exponent by which the error of a cross product goes, for one part of each side. */
export function errorSize(
  nu: number,
  [a, b]: Sides,
  inside: "valueSize" | "restSize" = "valueSize",
  outside: typeof inside = "valueSize",
): number {
  // Where J and Y oscillate, the error of each goes by their common amplitude.
  const sizes = ({ z, J, Y }: Side, part: typeof inside): [number, number] =>
    z.hi > nu + 1 ? [Math.max(J[part], Y[part]), Math.max(J[part], Y[part])] : [J[part], Y[part]];
  const [[aJ, aY], [bJ, bY]] = [sizes(a, inside), sizes(b, outside)];
  return Math.max(aJ + bY, aY + bJ);
}

/** The residual at x = 0, where the solutions are r^±ν. */
export function residualAtOrigin(ring: Ring): Wide {
  const { nu, inner, outer } = ring;
  const lambda = wide.fromNumber(ring.lambda);
  const growth = timesLog(dd.from(nu), lambda);
  const sinhOverNu = wide.times(wide.mul(exp(growth), exprel(dd.scale(growth, -2))), logOfWide(lambda));
  const dying = wide.times(
    exp(dd.neg(growth)),
    dd.sub(dd.times(inner.alpha, outer.beta), dd.times(outer.alpha, inner.beta)),
  );
  const growing = wide.times(
    wide.times(sinhOverNu, dd.plus(inner.alpha, -inner.beta * nu)),
    dd.plus(outer.alpha, outer.beta * nu),
  );
  const total = wide.add(dying, growing);
  return sizeOf(total) < sizeOf(dying) - SPARE_BITS ? transfer(ring, dd.ZERO, 0).value : total;
}

export class Residuals {
  readonly sidesAt: (x: DD) => Sides;
  private origin: Wide | undefined;

  constructor(readonly ring: Ring) {
    this.sidesAt = sidesOf(ring);
  }

  value(x: Wide): Wide {
    const point = wide.toDD(x);
    if (point.hi < LEAST_X) return this.nearOrigin(x, 0).value;
    const sides = this.sidesAt(point);
    const cross = crossOf(sides);
    const cancels = sizeOf(cross) < errorSize(this.ring.nu, sides) - SPARE_BITS - 3;
    return (cancels ? this.carried(point, 0)?.value : undefined) ?? this.unscaled(cross, point);
  }

  /** See `Residual`. */
  slope(x: Wide, power: number): Wide {
    const point = wide.toDD(x);
    if (point.hi < LEAST_X) return this.nearOrigin(x, power).slope;
    const { nu } = this.ring;
    const sides = this.sidesAt(point);
    const slope = crossSlopeOf(sides, power);
    const size = Math.max(
      errorSize(nu, sides, "restSize"),
      errorSize(nu, sides, "valueSize", "restSize"),
      errorSize(nu, sides) + (power || sides.some(({ J, Y }) => J.lift + Y.lift) ? 0 : -Infinity),
    );
    if (sizeOf(slope) >= size - SPARE_BITS - 3) return this.unscaled(slope, point);
    const carried = this.carried(point, power);
    if (carried) return carried.slope;
    const difference = this.centralDifference(point);
    if (!difference) return this.unscaled(slope, point);
    return wide.sub(difference, wide.times(this.unscaled(crossOf(sides), point), dd.from(power)));
  }

  /** The residual with no loss to cancellation, unless the span is too long for that. */
  carried(x: DD, power: number): Residual | undefined {
    if (spanOf(this.ring, x.hi) > MAX_SPAN) return undefined;
    return x.hi < this.originReach() ? this.nearOrigin(wide.from(x), power) : transfer(this.ring, x, power);
  }

  private unscaled(cross: Wide, x: DD): Wide {
    return wide.div(cross, wide.times(wide.from(x), dd.sqrt(dd.from(this.ring.lambda))));
  }

  /** Up to here, the first term in x is all that counts of the power series, even if it is as small as λ^(−2ν). */
  private originReach(): number {
    const growth = spanOf(this.ring, 0);
    return growth > MAX_SPAN ? LEAST_X : powerOfTwo(-40 - Math.ceil(1.5 * growth) - exponentOf(this.ring.lambda));
  }

  private nearOrigin(x: Wide, power: number): Residual {
    const origin = (this.origin ??= residualAtOrigin(this.ring));
    const reach = wide.fromNumber(this.originReach());
    const ratio = wide.div(x, reach);
    const square = wide.mul(ratio, ratio);
    const shrunk = (limit: Wide, there: Wide, factor: Wide): Wide =>
      wide.add(limit, wide.mul(wide.sub(there, limit), factor));
    return {
      value: shrunk(origin, this.value(reach), square),
      // The slope of U/x² has no term from U's x².
      slope: shrunk(
        wide.times(origin, dd.from(-power)),
        this.slope(reach, power),
        power === 2 ? wide.mul(square, square) : square,
      ),
    };
  }

  /**
   * x·U′ for a thin ring that is many wavelengths wide. The walls' slopes cancel to λ − 1 of their size there, while a
   * difference over a thirtieth of a radian loses under two digits of the twenty.
   */
  private centralDifference(x: DD): Wide | undefined {
    const { nu, lambda } = this.ring;
    const [inside, outside] = [x.hi * x.hi, lambda * lambda * x.hi * x.hi];
    const rate = (outside - inside) / Math.sqrt(Math.abs(outside - nu * nu) + Math.abs(inside - nu * nu));
    if (lambda > 1.01 || rate < 1) return undefined;
    const step = powerOfTwo(-5 - exponentOf(rate + 4));
    const at = (j: number): Wide => {
      const point = dd.add(x, dd.times(x, j * step));
      return this.unscaled(crossOf(this.sidesAt(point)), point);
    };
    const terms = CENTRAL_DIFFERENCE.map((weight, j) => wide.times(wide.sub(at(j + 1), at(-j - 1)), dd.from(weight)));
    return wide.div(terms.reduce(wide.add), wide.fromNumber(27720 * step));
  }
}
