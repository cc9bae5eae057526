// The values of a function, taken so that every arch between two zeros shows.
import type { Definition } from "../iter/queries/family";
import type { Magnitude } from "./axes";

export type Values = (x: number) => Magnitude;

export interface Sample extends Magnitude {
  readonly x: number;
}

/** Enough for an arch to look round, and for its crest to be told from a pole. */
const LEAST_PER_ARCH = 12;
const PIXELS_PER_SAMPLE = 2;

/** A member's values as the core has them, before they overflow or underflow. */
export function valuesOf(definition: Definition): Values {
  return (x) => {
    const { mantissa, exponent } = definition.values().wide(x);
    return { sign: Math.sign(mantissa.hi), log: Math.log10(Math.abs(mantissa.hi)) + exponent * Math.log10(2) };
  };
}

/** Moves an end of a window just inside it if the end has no value, as a singular end of a pair's domain has none. */
export function usableEnd(values: Values, end: number, other: number): number {
  try {
    values(end);
    return end;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const inside = end + 1e-9 * (other - end);
    try {
      values(inside);
    } catch {
      throw error;
    }
    return inside;
  }
}

/** About how many samples `sample` takes. */
export function sampleCount(zeros: number, width: number): number {
  return LEAST_PER_ARCH * zeros + width / PIXELS_PER_SAMPLE;
}

/** Ascending, with the zeros among them. */
export function sample(values: Values, [a, b]: readonly number[], zeros: readonly number[], width: number): Sample[] {
  const isZero = new Set(zeros);
  const at = (x: number): Sample => (isZero.has(x) ? { x, sign: 0, log: -Infinity } : { x, ...values(x) });
  const knots = [isZero.has(a) ? a : usableEnd(values, a, b), ...zeros, isZero.has(b) ? b : usableEnd(values, b, a)];
  const points = new Set<number>();
  for (let i = 1; i < knots.length; i++) {
    const length = knots[i] - knots[i - 1];
    const steps = Math.max(LEAST_PER_ARCH, Math.ceil((length / (b - a)) * (width / PIXELS_PER_SAMPLE)));
    for (let j = 0; j < steps; j++) points.add(knots[i - 1] + length * (j / steps));
    points.add(knots[i]);
  }
  return Array.from(points, at);
}

/** Every zero is a sample, so any other change of sign is a pole or a jump. */
export function breaksBefore(samples: readonly Sample[], i: number): boolean {
  return i > 0 && samples[i].sign * samples[i - 1].sign < 0;
}

/** Closes in on a pole or a jump between two samples, to well under a pixel, so that the curve runs right up to it. */
export function aroundBreak(values: Values, before: Sample, after: Sample): [Sample, Sample] {
  for (let halvings = 0; halvings < 8; halvings++) {
    const x = before.x + 0.5 * (after.x - before.x);
    const middle = { x, ...values(x) };
    if (middle.sign === before.sign) before = middle;
    else if (middle.sign === after.sign) after = middle;
  }
  return [before, after];
}
