// A tail that oscillates. Under the window ½·erfc(6(s/L − 1)), where s is the distance from the tail's start, what
// oscillates dies out faster than any power of L. What keeps its sign leaves a power of L times a series in 1/L, which
// Levin's transformation sums. A window would give sin x an integral too, so the swings must be seen to shrink.
import { words } from "../../numeric/message";
import { ulpOf } from "../../numeric/ulp";
import type { Integrand, Sample } from "./integrand";
import { applyRule, centreOf, firstSpan, type Job, type Panel, ROUNDING, type Span, split, variationOf } from "./panel";
import { Failure, type Subinterval } from "./subinterval";

/** The panels under a window are resolved this well, as the transformation magnifies their errors. */
const RESOLUTION = 1e-12;
/** L grows by this many steps in an octave, since further windows cost no values of f. */
const STEPS = 2;
const MAX_ORDER = 8;
/** A rule of this order follows a wave with about one value to the radian, and the default rule with five. */
export const TAIL_ORDER = 30;
/** A window converges when it holds some dozens of swings, so a tail with fewer in an octave may just not have begun. */
const LEAST_SWINGS = 3;
/** Exponents closer together than this cannot be told apart. */
const MARGIN = 0.03;
/** A frequency whose exponent is smaller than this counts as constant. */
const LEAST_CHIRP = 0.1;
/** The far looks at a tail, as multiples of the first partition's length. They stay within Airy's limit of 1e11. */
const FAR_FACTORS = [1 / 2, 1024, 65536];

/** Whether a panel is far from resolving f. */
export function isRough({ ruleError, l1 }: Panel): boolean {
  return ruleError > 1e-3 * l1;
}

/** Whether some panels' values go up and down like noise, as they do over many swings. Two in three then turn. */
export function oscillatesIn(panels: readonly Panel[]): boolean {
  const values = panels.flatMap(({ samples }) => samples.map(({ y }) => y));
  const turns = values
    .slice(2)
    .filter((y, i) => Math.sign(y - values[i + 1]) * Math.sign(values[i + 1] - values[i]) < 0);
  return panels.length > 1 && panels.every(isRough) && turns.length >= values.length / 4;
}

/** A length over which f, that far from a point, is all but resolved by one panel. */
export function scaleOf({ f, rule }: Job, point: number, direction: number): number {
  // A panel needs some millions of doubles.
  const least = Math.max(2 ** -40, 2 ** 24 * ulpOf(point));
  let scale = Math.max(1, least);
  for (; scale > least; scale /= 4) {
    const [near, far] = [1, 2].map((distance) => f.sample(point + direction * distance * scale));
    if (!isRough(applyRule({ f, rule }, spanBetween(near, far)))) break;
  }
  return scale;
}

function spanBetween(a: Sample, b: Sample): Span {
  return a.x < b.x ? firstSpan(a.x, b.x, a, b) : firstSpan(b.x, a.x, b, a);
}

/** What is measured of f in one octave of s. */
interface Octave {
  readonly panels: readonly Panel[];
  /** The greatest |f|. */
  readonly amplitude: number;
  /** ∫|f′|/∫|f|. */
  readonly frequency: number;
  /** The range of the running integral. */
  readonly swing: number;
}

export class OscillatingTail {
  private readonly octaves: Octave[] = [];
  private frontier: Sample;
  /** The integral under each window so far, and a bound on the errors of the panels under it. */
  private readonly sums: { readonly L: number; readonly value: number; readonly error: number; readonly l1: number }[] =
    [];
  private readonly farSlope: number;

  /**
   * @param scale The length of the first octave.
   * @param seen The panels of the first partition, which reach much further than the windows will.
   * @param allowed The error that the whole integral may have, by what is known of it so far.
   */
  constructor(
    private readonly job: Job,
    private readonly start: number,
    private readonly direction: number,
    private readonly scale: number,
    private readonly seen: readonly Panel[],
    private readonly allowed: () => number,
  ) {
    this.frontier = job.f.sample(start);
    const slope = farSlopeOf(job.f, seen);
    // A few dozen samples can miss the crests of a beat, which would pass for a slow decay.
    this.farSlope = slope < -MARGIN && slope > -4 * MARGIN ? farSlopeOf(job.f, seen, 384) : slope;
  }

  /** Goes one octave further, and gives the best estimate from there. `previous` is the error of the last one. */
  extend(previous = Infinity): Subinterval {
    const { job, start, direction, octaves, sums } = this;
    const reach = this.scale * 2 ** octaves.length;
    const next = job.f.sample(start + direction * reach);
    octaves.push(this.measure(resolve(job, spanBetween(this.frontier, next), this.panelWidth())));
    this.frontier = next;
    for (let step = STEPS - 1; step >= 0; step--) sums.push(this.underWindow(reach / 2 ** (1 + step / STEPS)));

    const { value, error, noise } = this.limit();
    const { l1 } = sums[sums.length - 1];
    const isCredible = error <= 1e-4 * l1 && this.hasNoFeatureAhead() && this.swingsShrink();
    const subinterval = { value, error: isCredible ? error + noise : Infinity, l1, place: direction * Infinity };
    // A small error that has stopped falling is noise as well. More octaves may yet gain a digit, but not two.
    const isStuck = error <= RESOLUTION * l1 && error > previous / 2 && error > 100 * this.allowed();
    const isNoise = error <= noise || isStuck;
    return isCredible && isNoise ? subinterval : { ...subinterval, refine: () => [this.extend(error)] };
  }

  /** The panels of a new octave start as wide as the last, or twice that if the frequency falls. */
  private panelWidth(): number {
    const { octaves } = this;
    if (octaves.length < 2) return Infinity;
    const [before, { panels, frequency }] = octaves.slice(-2);
    const widest = panels.reduce((most, { span }) => Math.max(most, span.hi - span.lo), 0);
    return widest * (panels.length > 1 && frequency > 0.9 * before.frequency ? 1.5 : 3);
  }

  private underWindow(L: number): (typeof this.sums)[number] {
    const { weights } = this.job.rule;
    const windowAt = (x: number): number => halfErfc(6 * (Math.abs(x - this.start) / L - 1));
    let [value, error, l1] = [0, 0, 0];
    for (const panel of this.octaves.flatMap(({ panels }) => panels).reverse()) {
      const { span, samples } = panel;
      const [width, middle] = [span.hi - span.lo, windowAt((span.lo + span.hi) / 2)];
      const greatest = windowAt(this.direction > 0 ? span.lo : span.hi);
      if (greatest === 0) continue;
      value += middle * panel.value;
      if (samples.length === weights.length)
        samples.forEach(({ x, y }, i) => (value += width * weights[i] * y * (windowAt(x) - middle)));
      error += greatest * panel.error;
      l1 += greatest * panel.l1;
    }
    return { L, value, error, l1 };
  }

  /** The transformation, of any order from 0 on, that has changed least over the last octave and a half. */
  private limit(): { value: number; error: number; noise: number } {
    const { sums } = this;
    const last = sums[sums.length - 1];
    let best = { value: last.value, error: Infinity, noise: last.error };
    for (let order = 0; order <= MAX_ORDER && order + STEPS + 3 < sums.length; order++) {
      const tries = [0, 1, 2].map((back) => levin(sums.slice(0, sums.length - back).slice(order ? -order - 2 : -1)));
      const [{ value, gain }] = tries;
      const error = 4 * Math.max(...tries.map((other) => Math.abs(other.value - value)));
      // The gain acts on what differs between the windows, and there on rounding alone: the rule is far better than the
      // panels' errors say.
      const noise = last.error + gain * ROUNDING * (last.l1 - sums[sums.length - order - 1].l1);
      if (error + noise < best.error + best.noise) best = { value, error, noise };
    }
    return best;
  }

  /** @throws Failure if they plainly do not, as f keeps its size far out. */
  private swingsShrink(): boolean {
    const [before, now] = this.octaves.slice(-2);
    if (!(now.frequency * Math.abs(this.frontier.x - this.start) >= 4 * Math.PI * LEAST_SWINGS)) return false;
    const slope = this.farSlope;
    if (slope < -1 - MARGIN) return true;
    // A swing is the amplitude over the frequency, whose exponents are taken in the distance from 0.
    const chirp = Math.log2(now.frequency / before.frequency);
    const isChirp =
      chirp <= -LEAST_CHIRP || (chirp >= LEAST_CHIRP && slope >= -MARGIN && this.keepsRising(now.frequency, chirp));
    if (!(slope < (isChirp ? chirp : 0) - MARGIN)) {
      throw new Failure(
        words`the integral has no limit at x = ${this.direction * Infinity}, as its swings do not shrink`,
      );
    }
    // A slower part of f may swing on beneath a quicker one.
    return now.swing / before.swing <= (1.3 * (now.amplitude / before.amplitude)) / 2 ** chirp;
  }

  /** The frequency also rises for a while where a quicker part of f takes over from a slower one. */
  private keepsRising(frequency: number, chirp: number): boolean {
    const { f } = this.job;
    const frequencies = [8, 64, 512].map((factor) => {
      let [change, size] = [0, 0];
      for (const x of scattered(factor * this.frontier.x)) {
        const next = x + Math.max(0.05 / (frequency * factor ** chirp), 4 * ulpOf(x));
        const [y, other] = [x, next].map((point) => f.peekFar(point) ?? NaN);
        change += Math.abs((other - y) / (next - x));
        size += Math.abs(y);
      }
      return change / size;
    });
    return frequencies.slice(1).every((later, i) => later / frequencies[i] > 8 ** Math.min(chirp / 2, 0.5));
  }

  /** Whether the first partition saw nothing beyond the window that towers over what came before it. */
  private hasNoFeatureAhead(): boolean {
    const { x } = this.frontier;
    const growth = 2 ** Math.max(0, this.farSlope);
    // The windows give the end of the last octave no weight either.
    const [before, now] = this.octaves.slice(-2);
    let envelope = now.amplitude;
    return (
      envelope <= 2 * growth * before.amplitude &&
      this.seen.every(({ samples }) => {
        const ahead = samples.filter((sample) => this.direction * (sample.x - x) > 0);
        if (ahead.length === 0) return true;
        const size = largest(ahead);
        const isLevel = size <= 3 * envelope * growth;
        // A few samples may all fall near zeros.
        envelope = ahead.length < samples.length ? Math.max(size, envelope) : Math.max(size, envelope / 4);
        return isLevel;
      })
    );
  }

  private measure(ascending: Panel[]): Octave {
    const panels = this.direction > 0 ? ascending : ascending.reverse();
    let [l1, variation, running, highest, lowest, amplitude] = [0, 0, 0, 0, 0, 0];
    for (const panel of panels) l1 += panel.l1;
    const samples = panels.flatMap((panel) => (this.direction > 0 ? panel.samples : [...panel.samples].reverse()));
    let k = 0;
    for (const panel of panels) {
      // Trapezoids within a panel, and its true value at its end.
      let partial = running;
      for (const end = k + panel.samples.length; k < end; k++) {
        const [{ x, y }, previous] = [samples[k], samples[Math.max(0, k - 1)]];
        variation += Math.abs(y - previous.y);
        partial += (Math.abs(x - previous.x) * (y + previous.y)) / 2;
        [highest, lowest, amplitude] = [
          Math.max(highest, partial),
          Math.min(lowest, partial),
          Math.max(amplitude, Math.abs(y)),
        ];
      }
      running += panel.value;
    }
    return { panels, amplitude, frequency: variation / l1, swing: highest - lowest };
  }
}

/** Panels that cover a span, ascending, each of them resolved. */
function resolve(job: Job, whole: Span, widest: number): Panel[] {
  const panels: Panel[] = [];
  // A jump is resolved when its panel is small beside the greatest.
  let floor = 0;
  const cover = (span: Span): void => {
    const { lo, hi, edges } = span;
    if (hi - lo > widest) {
      const middle = job.f.sample(lo + (hi - lo) / 2);
      cover(firstSpan(lo, middle.x, edges[0], middle));
      cover(firstSpan(middle.x, hi, middle, edges[1]));
      return;
    }
    const panel = applyRule(job, span);
    floor = Math.max(floor, 1e-3 * panel.l1);
    // Far out, f loses more than that by rounding its own argument.
    const noise = Number.EPSILON * (whole.hi - whole.lo) * 2 * variationOf(panel.samples.map(({ y }) => y));
    if (panel.settled || panel.error <= RESOLUTION * Math.max(floor, panel.l1) + 4 * noise) panels.push(panel);
    else split(panel, centreOf(panel)).forEach(cover);
  };
  cover(whole);
  return panels;
}

/** Places just beyond x. They lie on no lattice, since for some periods all of a lattice has nearly one phase. */
function scattered(x: number, length = 48): number[] {
  return Array.from({ length }, (_, i) => x * (1 + (((i + 1) ** 1.5 * 0.6180339887498949) % 1) / 8));
}

function largest(samples: readonly Sample[]): number {
  return samples.reduce((size, { y }) => Math.max(size, Math.abs(y)), 0);
}

/** The exponent of x in the size of f, from the end of the first partition to as far beyond it as f can be called. */
function farSlopeOf(f: Integrand, seen: readonly Panel[], count?: number): number {
  const { lo, hi } = seen[seen.length - 1].span;
  const from = Math.sign(hi + lo) * Math.max(Math.abs(lo), Math.abs(hi));
  const sizeAt = (x: number): number =>
    Math.max(...scattered(x, count).map((point) => Math.abs(f.peekFar(point) ?? NaN)));
  const looks = FAR_FACTORS.map((factor) => ({ factor, size: sizeAt(from * factor) })).filter(({ size }) => size >= 0);
  // Where f cannot be called that far out, a nearer look stands in.
  if (looks.length === 1) looks.unshift({ factor: 1 / 128, size: sizeAt(from / 128) });
  const last = looks.pop();
  if (!last || looks.length === 0) return NaN;
  // The longer span is the less noisy, and the shorter shows a size that has stopped falling.
  return Math.max(
    ...looks.map(({ factor, size }) =>
      last.size ? Math.log(last.size / size) / Math.log(last.factor / factor) : -Infinity,
    ),
  );
}

/**
 * The limit of sums whose remainder is their last step times a polynomial in 1/L, and the factor by which it magnifies
 * their errors (Levin 1973). The polynomial drops out of a divided difference.
 */
function levin(sums: readonly { readonly L: number; readonly value: number }[]): { value: number; gain: number } {
  const last = sums[sums.length - 1];
  if (sums.length === 1) return { value: last.value, gain: 0 };
  const weights = sums
    .slice(1)
    .map(({ L, value }, i, all) =>
      all.reduce(
        (weight, other) => (other.L === L ? weight : weight / (last.L / L - last.L / other.L)),
        1 / (value - sums[i].value),
      ),
    );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const steps = sums.slice(1).map(({ value }, i) => value - sums[i].value);
  // Steps that do not shrink steadily would be summed too, to a number that is no limit.
  const shrinks = (step: number, i: number): boolean => step / steps[i] > 0 && step / steps[i] < 2 ** (-MARGIN / STEPS);
  if (!steps.slice(1).every(shrinks)) return { value: NaN, gain: NaN };
  return {
    value: weights.reduce((sum, weight, i) => sum + (weight / total) * (sums[i + 1].value - last.value), last.value),
    gain: weights.reduce((sum, weight) => sum + Math.abs(weight / total), 0),
  };
}

/** ½·erfc t to about 1e-16 in absolute terms, by the series of DLMF 7.6.2. */
function halfErfc(t: number): number {
  if (Math.abs(t) >= 6) return t < 0 ? 1 : 0;
  let sum = 0;
  for (let k = 3, term = t; Math.abs(term) > 1e-17 * Math.abs(sum); term *= (2 * t * t) / k, k += 2) sum += term;
  return 0.5 - (sum * Math.exp(-t * t)) / Math.sqrt(Math.PI);
}
