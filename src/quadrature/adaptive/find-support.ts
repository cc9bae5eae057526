// When every sample is 0, they have more often missed the support of f than not. This looks for it.
import type { Integrand } from "./integrand";
import type { Segment } from "./partition";

/** With the first panel and the look at its ends, the function 0 on a short range costs under 500 evaluations. */
const ROUNDS = 377;
/** Its multiples, modulo 1, fill the unit interval evenly at every count. */
const GOLDEN = 0.6180339887498949;
/** The most evaluations that the search may take. */
const EFFORT = 30000;

/**
 * An x at which f is not 0, if one can be found with so many evaluations. With it comes its mirror image in
 * the nearer end of its segment, since a peak at a break point has two sides.
 */
export function findSupport(f: Integrand, segments: readonly Segment[], room: number): number[] {
  let left = Math.min(EFFORT, room);
  for (let round = 1; round <= ROUNDS; round++) {
    for (const segment of segments) {
      for (const x of placesIn(segment, round)) {
        if (left <= 0) return [];
        const { lo, hi } = segment;
        if (!(x > lo && x < hi)) continue;
        left--;
        if (Math.abs(f.peekFar(x) ?? 0) > 0) return [x, x - lo < hi - x ? lo - (x - lo) : hi + (hi - x)];
      }
    }
  }
  return [];
}

/** One place in each first panel, one very near each finite end, and some far along a tail. */
function* placesIn({ lo, hi, cuts }: Segment, round: number): Generator<number> {
  const fraction = (round * GOLDEN) % 1;
  const marks = [lo, ...cuts, hi];
  for (let i = 1; i < marks.length; i++) {
    const [from, to] = [marks[i - 1], marks[i]];
    if (to - from < Infinity) {
      // A panel of many octaves is searched evenly in the logarithm.
      const ratio = to / from;
      yield ratio > 0 && ratio < Infinity && Math.abs(Math.log2(ratio)) > 2
        ? from * ratio ** fraction
        : from + fraction * (to - from);
    } else {
      const start = to === Infinity ? from : to;
      for (let octave = 0; octave < 20; octave += 2) yield start * 2 ** (octave + 2 * fraction);
      yield start * 2 ** (1000 * fraction);
    }
  }
  if (round > 40) return;
  // From a half down to the least double, in steps that widen.
  const depth = 2 ** (-0.67 * round * round);
  yield lo + (marks[1] - lo) * depth;
  yield hi - (hi - marks[marks.length - 2]) * depth;
}
