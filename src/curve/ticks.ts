// Round numbers, for the ticks of an axis.

/** The least of 1, 2 or 5 times a power of ten that is at least `size`. */
export function roundStep(size: number): number {
  const exponent = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((step) => step >= size) ?? size;
}

/** A multiple of a round step near x, without the rounding error that makes 3 × 0.1 print as 0.30000000000000004. */
export function snap(x: number, step: number, round = Math.round): number {
  const steps = round(x / step);
  return Math.abs(steps) < 1e14 ? Number((steps * step).toPrecision(15)) : x;
}

/** The multiples of a round step from lo to hi, which it crosses in `most` steps or fewer. */
export function ticks(lo: number, hi: number, most: number, leastStep = 0): number[] {
  const step = roundStep(Math.max((hi - lo) / most, leastStep));
  const all = Array.from({ length: most + 2 }, (_, i) => snap(lo + i * step, step));
  return [...new Set(all)].filter((x) => lo <= x && x <= hi);
}
