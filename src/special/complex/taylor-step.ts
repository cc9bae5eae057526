// A Taylor step in the complex plane for u″ = (1 + μ/z²)·u, the equation of √z·K_ν(z) with μ = ν² − ¼.
import {
  add,
  addDD,
  type Complex,
  type ComplexDD,
  divDD,
  mul,
  mulDD,
  rounded,
  times,
  timesDD,
  toDD,
} from "../../numeric/complex";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { lost } from "../../numeric/message";

/** A solution at one point. */
export interface State {
  readonly z: ComplexDD;
  readonly u: ComplexDD;
  readonly slope: ComplexDD;
}

/** A step spans at most this share of the way to the singular point 0, and about π radians of phase. */
export const MAX_REACH = 0.25;
/** Such a step needs about 40 terms. */
const MAX_TERMS = 80;
/** Terms below this share of the first two are summed in plain doubles, whose rounding is then negligible. */
const SMALL = 1e-5;
const NEGLIGIBLE = 1e-22;

const ZERO = { re: 0, im: 0 };

const sizeOf = ({ re, im }: Complex): number => Math.abs(re) + Math.abs(im);

/**
 * The state at z + h. Write u(z + hs) = Σ aₖsᵏ and r = −h/z. Then the equation reads u_ss = h²·u + μr²·u/(1 − rs)², and
 * each division by 1 − rs is a running sum of the coefficients: `once` after the first, and `twice` after the second.
 */
export function taylorStep(mu: DD, { z, u, slope }: State, step: Complex): State {
  const h = toDD(step);
  const r = divDD(toDD(times(step, -1)), z);
  const onU = mulDD(h, h);
  const onTwice = timesDD(mulDD(r, r), mu);

  // The terms aₖ and aₖ₊₁, and the sums Σ aⱼ and Σ j·aⱼ over those before them.
  let term = u;
  let next = mulDD(slope, h);
  let once = toDD(ZERO);
  let twice = once;
  let value = once;
  let rise = once;
  const size = sizeOf(rounded(term)) + sizeOf(rounded(next));
  let k = 0;
  for (; k < MAX_TERMS && sizeOf(rounded(term)) + sizeOf(rounded(next)) > SMALL * size; k++) {
    value = addDD(value, term);
    rise = addDD(rise, timesDD(term, dd.from(k)));
    once = addDD(term, mulDD(r, once));
    twice = addDD(once, mulDD(r, twice));
    const bend = addDD(mulDD(onU, term), mulDD(onTwice, twice));
    term = next;
    next = timesDD(bend, dd.over(dd.ONE, (k + 1) * (k + 2)));
  }

  const tail = tailOf(k, [term, next, once, twice, r, onU, onTwice].map(rounded), NEGLIGIBLE * size);
  if (!tail) throw lost(z.re.hi);
  return {
    z: addDD(z, h),
    u: addDD(value, toDD(tail.value)),
    slope: divDD(addDD(rise, toDD(tail.rise)), h),
  };
}

/** The same recurrence in plain doubles, from term number `first` on. Undefined if it does not converge. */
function tailOf(
  first: number,
  [term, next, once, twice, r, onU, onTwice]: Complex[],
  negligible: number,
): { value: Complex; rise: Complex } | undefined {
  let value = ZERO;
  let rise = ZERO;
  // Two terms in a row can be small by chance, so three are tested.
  let last = Infinity;
  for (let k = first; k < MAX_TERMS; k++) {
    if (last + sizeOf(term) + sizeOf(next) <= negligible) return { value, rise };
    value = add(value, term);
    rise = add(rise, times(term, k));
    once = add(term, mul(r, once));
    twice = add(once, mul(r, twice));
    const bend = add(mul(onU, term), mul(onTwice, twice));
    last = sizeOf(term);
    term = next;
    next = times(bend, 1 / ((k + 1) * (k + 2)));
  }
  return undefined;
}
