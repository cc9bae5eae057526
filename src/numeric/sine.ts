// The sine of an angle in turns, to about 1e-20, from a table and a short series. Whole turns drop out exactly.
import { snap } from "./bits";
import * as dd from "./double-double";
import type { DD } from "./double-double";
import { sinCosPi } from "./elementary";
import * as wide from "./wide";

/** A function whose result has two parts leaves the smaller here, as an object would cost more. */
export const lowPart = /* @__PURE__ */ new Float64Array(1);

/** 1/2π is the sum of these, to 1e-49. */
export const TURNS_PER_RADIAN: DD = { hi: 0.15915494309189535, lo: -9.839338337591243e-18 };
const THIRD_PART = -5.360718141446502e-34;

/** gridOf(0), gridOf(−23) and gridOf(−29). Products of multiples of the last two are exact. */
const WHOLE = 6755399441055744;
const SLOPE_GRID = 805306368;
const ANGLE_GRID = 12582912;

/** gridOf(−26). */
export const SINE_GRID = 100663296;

const STEPS = 256;
/** For each step, when first needed: its sine and 2π times its cosine, each as a head and a tail. */
const table = /* @__PURE__ */ new Float64Array(4 * STEPS);

function fillTable(step: number): void {
  // The angle that differs by whole half turns and lies within a quarter turn of 0.
  const { sin, cos } = sinCosPi(wide.fromNumber((((step + 64) & 127) - 64) / 128));
  const sign = (step + 64) & 128 ? -1 : 1;
  const [value, slope] = [dd.scale(wide.toDD(sin), sign), dd.mul(wide.toDD(cos), dd.scale(dd.PI, 2 * sign))];
  const [valueHead, slopeHead] = [snap(value.hi, ANGLE_GRID), snap(slope.hi, SLOPE_GRID)];
  table.set([valueHead, dd.plus(value, -valueHead).hi, slopeHead, dd.plus(slope, -slopeHead).hi], 4 * step);
}

/** x less the nearest whole number, for x above −2e15. Past 2e15 it may leave a whole turn more. */
export function fraction(x: number): number {
  return x - snap(x, WHOLE);
}

/** sin 2π(hi + lo), for an angle of a few turns. It returns a head on SINE_GRID, and leaves the tail in `lowPart`. */
export function sineOfTurns(hi: number, lo: number): number {
  const steps = snap((hi + lo) * STEPS, WHOLE);
  const i = 4 * (steps & (STEPS - 1));
  if (table[i] === table[i + 2]) fillTable(i / 4);
  // prettier-ignore
  const valueHead = table[i], valueTail = table[i + 1], slopeHead = table[i + 2], slopeTail = table[i + 3];
  const coarse = hi - steps * (1 / STEPS);
  const rest = coarse + lo;
  const restHead = snap(rest, ANGLE_GRID);
  const slope = slopeHead + slopeTail;
  // The rest in radians, squared.
  const square = 39.47841760435743 * rest * rest;
  const curve =
    (valueHead + valueTail) * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square * (1 / 40320)))) +
    slope * rest * (1 / 6 - square * (1 / 120 - square * (1 / 5040)));
  const exact = valueHead + slopeHead * restHead;
  const head = snap(exact, SINE_GRID);
  lowPart[0] = exact - head + valueTail + slopeTail * restHead + slope * (coarse - restHead + lo) - square * curve;
  return head;
}

/** An angle of up to 1e17 radians, as a few turns. */
export function turnsOf({ hi, lo }: DD): DD {
  const whole = dd.product(hi, TURNS_PER_RADIAN.hi);
  const rest = dd.add(dd.product(hi, TURNS_PER_RADIAN.lo), dd.times(TURNS_PER_RADIAN, lo));
  return dd.add(dd.sum(fraction(whole.hi), whole.lo), dd.plus(rest, hi * THIRD_PART));
}

export function sinCosOfTurns(turns: DD): [sin: DD, cos: DD] {
  const sineAt = ({ hi, lo }: DD): DD => dd.sum(sineOfTurns(hi, lo), lowPart[0]);
  return [sineAt(turns), sineAt(dd.plus(turns, 0.25))];
}
