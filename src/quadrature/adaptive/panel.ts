// A panel is one application of the rule. Its error is estimated from the highest coefficients of the interpolant
// through its values (null rules), and from how far that interpolant misses samples that were taken earlier.
import { exponentOf, timesPowerOfTwo } from "../../numeric/bits";
import { firstWhere } from "../../numeric/search";
import { neighbourOf, binadeOf, ulpOf } from "../../numeric/ulp";
import type { Integrand, Sample } from "./integrand";
import type { Estimate, Subinterval } from "./subinterval";
import { barycentricWeights, dot, interpolate, type PanelRule } from "./panel-rule";

export interface Job {
  readonly f: Integrand;
  readonly rule: PanelRule;
}

/** A stretch of x, and what is known of f there before the rule is applied. */
export interface Span {
  readonly lo: number;
  readonly hi: number;
  /** f at lo and at hi, or just inside where they are ends. */
  readonly edges: readonly [Sample, Sample];
  readonly knownSamples: readonly Sample[];
  /** The `ruleError` of the panel that it was cut from, or 0. */
  readonly parentError: number;
}

export function firstSpan(lo: number, hi: number, ...edges: [Sample, Sample]): Span {
  return { lo, hi, edges, knownSamples: [], parentError: 0 };
}

export interface Panel extends Estimate {
  readonly span: Span;
  /** f at the nodes. */
  readonly samples: readonly Sample[];
  /** The earlier sample that the interpolant misses most. The halves are checked against it too. */
  readonly unexplained?: Sample;
  /** The error that the null rules give, without the earlier samples. */
  readonly ruleError: number;
  /** Whether the error is all rounding. */
  readonly settled: boolean;
}

/** The least error relative to ∫|f|: a few roundings in f, and those of the sum. */
export const ROUNDING = 12 * Number.EPSILON;
/** Coefficients that fall by this factor every two degrees are those of a resolved function. */
const DECAY = 0.25;
/** A value this many times those around it is taken for the flank of a peak. */
const SPIKE = 1e3;

export function applyRule({ f, rule }: Job, span: Span): Panel {
  const { lo, hi } = span;
  const { nodes, weights } = rule;
  const width = hi - lo;
  const reach = Math.max(-lo, hi);
  if (width * nodes[0] < 2 * ulpOf(reach)) return narrowPanel(f, nodes, span);

  const samples: Sample[] = [];
  let largest = Number.MIN_VALUE;
  for (let i = 0, j = nodes.length - 1; j >= 0; i++, j--) {
    samples.push(f.sample(i <= j ? lo + width * nodes[i] : hi - width * nodes[j]));
    largest = Math.max(largest, Math.abs(samples[i].y));
  }
  // In this unit no sum overflows or underflows.
  const unit = binadeOf(largest);
  const [stretch, exponent] = [width / binadeOf(width), exponentOf(width) + exponentOf(unit)];
  const scaled = (amount: number): number => timesPowerOfTwo(amount * stretch, exponent);
  const taken = samples.map(({ y }) => y / unit);
  const values = reach > 16 * width ? atTrueNodes(rule, span, samples, taken) : taken;
  const l1 = dot(weights, values.map(Math.abs));
  const { ruleError, resolved, flat } = nullRuleError(rule, values);

  let misses = 0;
  for (const edge of span.edges) misses += missOf(rule, span, values, unit, edge);
  let worstMiss = 0;
  let unexplained: Sample | undefined;
  for (const sample of span.knownSamples) {
    const miss = missOf(rule, span, values, unit, sample);
    if (miss > worstMiss) [worstMiss, unexplained] = [miss, sample];
  }
  // The nodes miss most of the integral of a spike such as |x − c|^−0.95, so its error is taken 16 times larger.
  const peaked = !resolved && largest / unit > 2 * l1 && ruleError > 0.01 * l1;
  const seen = (peaked ? 16 : 1) * Math.max(ruleError, 2 * (misses + worstMiss));

  const floor = ROUNDING * l1 + (l1 > 0 ? (8 * Number.MIN_VALUE) / unit : 0);
  // What f may lose by rounding its own argument, as sin(50x) does.
  const noise = floor + 4 * Number.EPSILON * (reach / width) * variationOf(values);
  // A small error that the parent did not have may be the foot of a peak on a smooth background.
  const faintFeature = !resolved && seen > 8 * noise && seen < 1e-3 * l1 && scaled(ruleError) > 4 * span.parentError;
  // Noise has no trend in its coefficients, and halving a panel does little to it.
  const fraction = span.parentError > 0 ? scaled(ruleError) / span.parentError : 0;
  const noisy = flat && fraction > 0.125 && seen <= noise;
  const spike = spikeIn(span, samples);
  // If the gap between a probe and the end outweighs the panel, f rises faster than any integrable power.
  const outweighs = ({ x, y }: Sample, end: number): boolean => Math.abs((y / unit) * ((x - end) / width)) > l1;
  const suspect = outweighs(span.edges[0], lo) || outweighs(span.edges[1], hi) || faintFeature || spike !== undefined;
  const error = scaled(Math.max(seen, floor)) + (l1 > 0 ? Number.MIN_VALUE : 0);
  return {
    span,
    samples,
    value: scaled(dot(weights, values)),
    l1: scaled(l1),
    error: suspect || Number.isNaN(error) ? Infinity : error,
    ruleError: scaled(ruleError),
    unexplained: spike && span.knownSamples.includes(spike) ? spike : unexplained,
    settled: !suspect && (seen <= floor || noisy),
  };
}

/** Far from 0, rounding moves the nodes by a fair fraction of the width. This moves the values back. */
function atTrueNodes({ nodes }: PanelRule, { lo, hi }: Span, samples: Sample[], values: number[]): number[] {
  const rounded = samples.map(({ x }) => (x - lo) / (hi - lo));
  const barycentric = barycentricWeights(rounded);
  return values.map((_, i) => interpolate(rounded, barycentric, values, nodes[i]));
}

/** The coefficients are taken in pairs, an even and an odd one, since either alone can vanish by chance. */
function nullRuleError(
  { nullRules }: PanelRule,
  values: number[],
): { ruleError: number; resolved: boolean; flat: boolean } {
  const pairs: number[] = [];
  for (let k = 0; k < nullRules.length; k += 2) {
    pairs.push(Math.sqrt(dot(nullRules[k], values) ** 2 + dot(nullRules[k + 1], values) ** 2));
  }
  const resolved = pairs.length > 1 && pairs.every((size, k) => k === 0 || pairs[k - 1] <= DECAY * size);
  // The decay is not extrapolated to the rule's full degree, since a faint kink can hide under a steady decay.
  const greatest = Math.max(...pairs);
  // Nor is the last pair believed if it falls below the trend of the others.
  const trend = pairs.length > 2 && pairs[2] > 0 ? pairs[1] ** 2 / pairs[2] : 0;
  const ruleError = 4 * (resolved ? Math.max(pairs[0], trend) : greatest);
  return { resolved, ruleError, flat: pairs[0] >= DECAY * greatest };
}

/** How far the interpolant misses a sample, times the gap between nodes in which the cause must lie. */
function missOf(rule: PanelRule, span: Span, values: number[], unit: number, { x, y }: Sample): number {
  const { nodes, barycentric } = rule;
  const s = (x - span.lo) / (span.hi - span.lo);
  const next = firstWhere(nodes.length, (i) => !(nodes[i] < s));
  const gap = next === 0 || next === nodes.length ? nodes[0] : nodes[next] - nodes[next - 1];
  return gap * Math.abs(y / unit - interpolate(nodes, barycentric, values, s));
}

export function variationOf(values: number[]): number {
  let sum = 0;
  for (let i = 1; i < values.length; i++) sum += Math.abs(values[i] - values[i - 1]);
  return sum;
}

/** A sample far greater than its neighbours. It may be on the flank of a peak of any height. */
function spikeIn({ edges, knownSamples }: Span, samples: Sample[]): Sample | undefined {
  const heightAt = (i: number): number => Math.abs((i < 0 ? edges[0] : i < samples.length ? samples[i] : edges[1]).y);
  const towers = ({ y }: Sample, left: number, right: number): boolean =>
    Math.abs(y) > SPIKE * Math.max(heightAt(left), heightAt(right), Number.MIN_VALUE);
  const towersInGap = (sample: Sample): boolean => {
    const next = firstWhere(samples.length, (i) => samples[i].x >= sample.x);
    return towers(sample, next - 1, next);
  };
  // Two nodes may lie on the same peak, so a node is compared with the next but one.
  return knownSamples.find(towersInGap) ?? samples.find((sample, i) => towers(sample, i - 2, i + 2));
}

/** Where too few doubles are left to tell the nodes apart: trapezoids, with the error that a monotone f could have. */
function narrowPanel(f: Integrand, nodes: Float64Array, span: Span): Panel {
  const { lo, hi, edges, knownSamples } = span;
  const [first, last] = [neighbourOf(lo, 1), neighbourOf(hi, -1)];
  const places = new Set(Array.from(nodes, (s) => Math.min(last, Math.max(first, lo + (hi - lo) * s))));
  const samples = first < hi ? Array.from(places, (x) => f.sample(x)) : [];
  const known = [...edges, ...knownSamples, ...samples].filter(({ y }) => Number.isFinite(y)).sort((p, q) => p.x - q.x);
  const [head, tail] = [known[0], known[known.length - 1]];
  const path = [{ x: lo, y: head.y }, ...known, { x: hi, y: tail.y }];
  let [value, l1, ruleError] = [0, 0, 0];
  for (let i = 1; i < path.length; i++) {
    const fraction = (path[i].x - path[i - 1].x) / (hi - lo);
    const [left, right] = [path[i - 1].y / 2, path[i].y / 2];
    value += fraction * (left + right);
    l1 += fraction * (Math.abs(left) + Math.abs(right));
    ruleError += 6 * fraction * Math.abs(right - left);
  }
  [value, l1, ruleError] = [value, l1, ruleError].map((amount) => amount * (hi - lo));
  const error = ruleError + ROUNDING * l1 + (known.some(({ y }) => y !== 0) ? Number.MIN_VALUE : 0);
  const settled = hi - lo <= 4 * ulpOf(Math.max(-lo, hi)) || ruleError <= ROUNDING * l1;
  return { span, samples, value, l1, error, ruleError, settled };
}

/** The sample at a panel's centre, where it is split. */
export function centreOf({ samples }: Panel): Sample {
  return samples[samples.length >> 1];
}

/** The spans on either side of a cut, which inherit what the panel saw. */
export function split({ span, samples, unexplained, ruleError }: Panel, cut: Sample): [Span, Span] {
  const { lo, hi, edges } = span;
  const seen = unexplained ? [...samples, unexplained] : samples;
  const [left, right] = [seen.filter(({ x }) => x < cut.x), seen.filter(({ x }) => x > cut.x)];
  return [
    { lo, hi: cut.x, edges: [edges[0], cut], knownSamples: left, parentError: ruleError },
    { lo: cut.x, hi, edges: [cut, edges[1]], knownSamples: right, parentError: ruleError },
  ];
}

/** A panel that touches no end, and is refined by halving. */
export function interior(job: Job, panel: Panel): Subinterval {
  const { value, error, l1, settled, span } = panel;
  const place = span.lo + (span.hi - span.lo) / 2;
  if (settled) return { value, error, l1, place };
  const refine = (): Subinterval[] => split(panel, centreOf(panel)).map((half) => interior(job, applyRule(job, half)));
  return { value, error, l1, place, refine };
}
