// Moving the interval, always to round ends within the domain.
import { roundStep, snap } from "../../src/curve/ticks";

export type Interval = readonly [number, number];

export function clamp(x: number, [lo, hi]: Interval): number {
  return Math.min(Math.max(x, lo), hi);
}

/** An interval widened to round ends, by at most about a `parts`-th of its length at each. */
export function roundOut([lo, hi]: Interval, parts: number): Interval {
  const step = roundStep((hi - lo) / parts);
  return [snap(lo, step, Math.floor), snap(hi, step, Math.ceil)];
}

function placed(start: number, length: number, [lo, hi]: Interval, step: number): Interval {
  const from = Math.max(Math.min(snap(start, step), hi - length), lo);
  return [snap(from, step), Math.min(snap(from + length, step), hi)];
}

export function zoomed([from, to]: Interval, factor: number, domain: Interval): Interval {
  const length = factor * (to - from);
  return placed((from + to - length) / 2, length, domain, roundStep(length / 200));
}

export function panned([from, to]: Interval, pixels: number, pixel: number, domain: Interval): Interval {
  return placed(from - pixels * pixel, to - from, domain, roundStep(pixel / 2));
}

/** The reach and step of the sliders for the two ends: around the fitted interval, or the chosen one if that is far off. */
export function sliderScale(interval: Interval, fitted: Interval, domain: Interval): { reach: Interval; step: number } {
  const isNear = interval[0] < 2 * fitted[1] - fitted[0] && interval[1] > 2 * fitted[0] - fitted[1];
  const [from, to] = isNear || interval[0] >= interval[1] ? fitted : interval;
  const length = to - from;
  const reach = roundOut(
    [clamp(from - length / 2, domain), clamp(to + (domain[0] === 0 ? 1.5 : 0.5) * length, domain)],
    20,
  );
  return { reach, step: roundStep(length / 100) };
}
