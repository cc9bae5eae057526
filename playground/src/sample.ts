// Values along a curve, as signs and logarithms, since those of hermite(200) are already beyond the doubles.
import type { Family } from "../../src/index";
import { definitionOf } from "../../src/iter/queries/family";
import type { Interval } from "./catalog";
import { messageOf } from "./result";

export interface Samples {
  readonly x: readonly number[];
  /** NaN where the library refused. */
  readonly sign: readonly number[];
  /** log₁₀|f(x)|. */
  readonly size: readonly number[];
  /** The places in these arrays of the points midway between neighbouring zeros. */
  readonly crests: readonly number[];
  /** The first refusal's message. */
  readonly refusal?: string;
}

/** About one for each two pixels of a wide picture. */
const STEPS_ACROSS = 480;
const LEAST_STEPS_PER_LOBE = 12;
const SLOW_MS = 300;
const BUDGET_MS = 4000;

/** Points that resolve each lobe, however narrow. */
function grid([from, to]: Interval, zeros: readonly number[]): Pick<Samples, "x" | "crests"> {
  const ends = [...new Set([from, ...zeros, to])];
  const x: number[] = [];
  const crests: number[] = [];
  for (let i = 1; i < ends.length; i++) {
    const width = ends[i] - ends[i - 1];
    const half = Math.ceil(Math.max(LEAST_STEPS_PER_LOBE, (STEPS_ACROSS * width) / (to - from)) / 2);
    // The parts outside the zeros are no lobes: they may hold a pole or a tail.
    if (ends[i - 1] >= zeros[0] && ends[i] <= zeros[zeros.length - 1]) crests.push(x.length + half);
    for (let step = 0; step < 2 * half; step++) x.push(ends[i - 1] + width * (step / (2 * half)));
  }
  if (zeros.length === 1) {
    // A lone zero has no lobe, so a point on its roomier side stands in for a crest.
    const beside = zeros[0] + (zeros[0] - from < to - zeros[0] ? 0.2 : -0.2) * (to - from);
    crests.push(x.findIndex((place) => place >= beside));
  }
  return { x: [...x, to], crests };
}

/** Gives up when its time is spent. Before that it calls `onSlow` once, when the wait begins to show. */
export function sample(
  f: Family,
  interval: Interval,
  zeros: readonly number[],
  onSlow: () => void,
): Samples | undefined {
  const start = performance.now();
  const valueAt = definitionOf("sample", f).values(() => String(f));
  const { x, crests } = grid(interval, zeros);
  const isZero = new Set(zeros);
  const sign = x.map(() => NaN);
  const size = x.map(() => NaN);
  let refusal: string | undefined;
  let slow = false;
  for (const [i, place] of x.entries()) {
    try {
      const { mantissa, exponent } = valueAt(place);
      sign[i] = isZero.has(place) ? 0 : Math.sign(mantissa.hi);
      size[i] = isZero.has(place) ? -Infinity : Math.log10(Math.abs(mantissa.hi)) + exponent * Math.LOG10E * Math.LN2;
    } catch (error) {
      refusal ??= messageOf(error);
    }
    const spent = performance.now() - start;
    if (spent > BUDGET_MS) return undefined;
    if (spent > SLOW_MS && !slow) onSlow();
    slow = spent > SLOW_MS;
  }
  return { x, sign, size, crests: crests.filter((i) => Number.isFinite(size[i])), refusal };
}
