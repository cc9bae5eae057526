// What can be done about a failure, before the integral is tried again: a singularity inside the range becomes a break
// point, and a stretch where f is not finite is left out if it cannot matter.
import { ulpOf } from "../../numeric/ulp";
import type { Integrand } from "./integrand";

/** A stretch that is left out, and a bound on its integral. */
export interface Gap {
  readonly lo: number;
  readonly hi: number;
  readonly bound: number;
}

/** The refinement stalls within about this many doubles of a singularity. */
const NEIGHBOURHOOD = 4096;
/** Refinement that gets this near to 0 is on its way there. */
const NEXT_TO_ZERO = 1e-150;

/** The double near x at which |f| is greatest, by ternary search. Undefined at a known break point, or with no peak. */
export function singularityNear(f: Integrand, x: number): number | undefined {
  const reach = Math.abs(x) < NEXT_TO_ZERO ? NEXT_TO_ZERO : NEIGHBOURHOOD * ulpOf(x);
  if (!Number.isFinite(x) || f.breaks.some((known) => Math.abs(known - x) <= reach)) return undefined;
  if (Math.abs(x) < NEXT_TO_ZERO) return 0;
  const size = (point: number): number => {
    const y = Math.abs(f.peek(point));
    return Number.isNaN(y) ? Infinity : y;
  };
  let [lo, hi] = [x - reach, x + reach];
  while (hi - lo > 4 * ulpOf(x)) {
    const [left, right] = [lo + (hi - lo) / 3, hi - (hi - lo) / 3];
    // A singularity may have f = 0 on one side, and then the other side leads to it.
    const [before, after] = [size(left), size(right)];
    if (before < after || (before === after && size(lo) < size(hi))) lo = left;
    else hi = right;
  }
  const places = [0, 1, 2, 3, 4].map((i) => lo + (i * (hi - lo)) / 4);
  const sizes = places.map(size);
  const peak = Math.max(...sizes);
  // Even a logarithm falls by a fifth over the first few thousand doubles.
  return peak > 1.1 * Math.max(size(x - reach), size(x + reach)) ? places[sizes.indexOf(peak)] : undefined;
}

/** Whether f is finite again very near x, on both sides. */
export function isIsolated(f: Integrand, x: number): boolean {
  const step = Math.max(NEXT_TO_ZERO, 16 * ulpOf(x));
  return [x - step, x + step].every(
    (point) => !f.breaks.includes(point) && isInside(f, point) && Number.isFinite(f.peek(point)),
  );
}

function isInside({ breaks }: Integrand, x: number): boolean {
  return x > breaks[0] && x < breaks[breaks.length - 1];
}

/**
 * The stretch around x in which f is not finite, as x³/(eˣ − 1) is not next to 0. Its integral is bounded by the values
 * up to its own length away. Undefined if it has no end.
 */
export function gapAround(f: Integrand, x: number): Gap | undefined {
  const next = f.breaks.findIndex((known) => known > x);
  const ends = f.breaks.slice(next - 1, next + 1);
  const isFiniteAt = (point: number): boolean => Number.isFinite(f.peek(point));
  const [lo, hi] = ends.map((end, side) => {
    const direction = side ? 1 : -1;
    let distance = Math.min(x - ends[0], ends[1] - x, Math.abs(x) || 1) / 4;
    // Outward by ever greater factors, and back by bisection of the logarithm.
    let within = 0;
    for (let factor = 2; distance < Math.abs(end - x) && !isFiniteAt(x + direction * distance); factor *= 2) {
      [within, distance] = [distance, Math.min(distance * factor, (distance + Math.abs(end - x)) / 2)];
      if (factor > 2 ** 40) return end;
    }
    while (within > 0 && distance > 2 * within) {
      const middle = Math.sqrt(within) * Math.sqrt(distance);
      if (isFiniteAt(x + direction * middle)) distance = middle;
      else within = middle;
    }
    return x + direction * distance;
  });
  const length = hi - lo;
  const around = [0, 0.125, 0.5, 1].flatMap((part) => [lo - part * length, hi + part * length]);
  const sizes = around.filter((point) => point > ends[0] && point < ends[1]).map((point) => Math.abs(f.peek(point)));
  const bound = 4 * length * Math.max(...sizes);
  // With a side that has no room for these, as for √(x − 0.9) on [0, 1], too little is known.
  return sizes.length >= 4 && bound < Infinity ? { lo, hi, bound } : undefined;
}
