// One application of the rule. Its error is read from the highest coefficients of the polynomial through its values,
// and from how far that polynomial misses the witnesses: values of f that were taken earlier, or next to an end.
import { exponentOf, timesPowerOfTwo } from "../../numeric/bits";
import { neighbourOf, octaveOf, ulpOf } from "./grid";
import type { Integrand, Sample } from "./integrand";
import type { Estimate, Part } from "./part";
import { barycentricWeights, dot, interpolate, type Stencil } from "./stencil";

export interface Job {
  readonly f: Integrand;
  readonly stencil: Stencil;
}

/** A stretch of x, and what is known of f there before the rule is applied. */
export interface Span {
  readonly lo: number;
  readonly hi: number;
  /** f at lo and at hi, or just inside where they are ends. */
  readonly edges: readonly [Sample, Sample];
  readonly witnesses: readonly Sample[];
  /** The roughness of the panel that it was cut from, or 0. */
  readonly parentRoughness: number;
}

export interface Panel extends Estimate {
  readonly span: Span;
  /** f at the nodes. */
  readonly samples: readonly Sample[];
  /** The witness that the polynomial explains least, which the halves must answer to as well. */
  readonly unexplained?: Sample;
  /** The error as the nodes alone show it. */
  readonly roughness: number;
  /** Whether the error is all rounding. */
  readonly settled: boolean;
}

/** The least error relative to the mass: a few roundings in f, and those of the sum. */
export const ROUNDING = 12 * Number.EPSILON;
/** Coefficients that fall by this factor every two degrees are those of a resolved function. */
const DECAY = 0.25;
/** A value this many times those around it is taken for the flank of a peak. */
const SPIKE = 1e3;

export function measure({ f, stencil }: Job, span: Span): Panel {
  const { lo, hi } = span;
  const { nodes, weights } = stencil;
  const width = hi - lo;
  const reach = Math.max(-lo, hi);
  if (width * nodes[0] < 2 * ulpOf(reach)) return measureNarrow(f, nodes, span);

  const samples: Sample[] = [];
  let largest = Number.MIN_VALUE;
  for (let i = 0, j = nodes.length - 1; j >= 0; i++, j--) {
    samples.push(f.sample(i <= j ? lo + width * nodes[i] : hi - width * nodes[j]));
    largest = Math.max(largest, Math.abs(samples[i].y));
  }
  // In this unit no sum overflows or underflows.
  const unit = octaveOf(largest);
  const [stretch, exponent] = [width / octaveOf(width), exponentOf(width) + exponentOf(unit)];
  const scaled = (amount: number): number => timesPowerOfTwo(amount * stretch, exponent);
  const taken = samples.map(({ y }) => y / unit);
  const values = reach > 16 * width ? atTrueNodes(stencil, span, samples, taken) : taken;
  const mass = dot(weights, values.map(Math.abs));
  const { roughness, resolved, flat } = judge(stencil, values);

  let misses = 0;
  for (const edge of span.edges) misses += missOf(stencil, span, values, unit, edge);
  let worstMiss = 0;
  let unexplained: Sample | undefined;
  for (const witness of span.witnesses) {
    const miss = missOf(stencil, span, values, unit, witness);
    if (miss > worstMiss) [worstMiss, unexplained] = [miss, witness];
  }
  // Between its nodes, a panel around |x − c|^−0.95 holds many times what they show.
  const peaked = !resolved && largest / unit > 2 * mass && roughness > 0.01 * mass;
  const seen = (peaked ? 16 : 1) * Math.max(roughness, 2 * (misses + worstMiss));

  const floor = ROUNDING * mass + (mass > 0 ? (8 * Number.MIN_VALUE) / unit : 0);
  // What f may lose by rounding its own argument, as sin(50x) does.
  const noise = floor + 4 * Number.EPSILON * (reach / width) * variationOf(values);
  // A blemish that is faint, and that the parent did not have, may be the foot of a peak on a smooth background.
  const blemished = !resolved && seen > 8 * noise && seen < 1e-3 * mass && scaled(roughness) > 4 * span.parentRoughness;
  // Noise has no trend in its coefficients, and halving a panel does little to it.
  const share = span.parentRoughness > 0 ? scaled(roughness) / span.parentRoughness : 0;
  const noisy = flat && share > 0.125 && seen <= noise;
  const spike = spikeIn(span, samples);
  // If the sliver outside a probe outweighs the panel, f rises toward the end faster than any integrable power.
  const outweighs = ({ x, y }: Sample, end: number): boolean => Math.abs((y / unit) * ((x - end) / width)) > mass;
  const suspect = outweighs(span.edges[0], lo) || outweighs(span.edges[1], hi) || blemished || spike !== undefined;
  const error = scaled(Math.max(seen, floor)) + (mass > 0 ? Number.MIN_VALUE : 0);
  return {
    span,
    samples,
    value: scaled(dot(weights, values)),
    mass: scaled(mass),
    error: suspect || Number.isNaN(error) ? Infinity : error,
    roughness: scaled(roughness),
    unexplained: spike && span.witnesses.includes(spike) ? spike : unexplained,
    settled: !suspect && (seen <= floor || noisy),
  };
}

/** Far from 0, rounding moves the nodes by a fair share of the width. This moves the values back. */
function atTrueNodes({ nodes }: Stencil, { lo, hi }: Span, samples: Sample[], values: number[]): number[] {
  const rounded = samples.map(({ x }) => (x - lo) / (hi - lo));
  const barycentric = barycentricWeights(rounded);
  return values.map((_, i) => interpolate(rounded, barycentric, values, nodes[i]));
}

/** The coefficients are taken in pairs, an even and an odd one, since either alone can vanish by chance. */
function judge({ nullRules }: Stencil, values: number[]): { roughness: number; resolved: boolean; flat: boolean } {
  const pairs: number[] = [];
  for (let k = 0; k < nullRules.length; k += 2) {
    pairs.push(Math.sqrt(dot(nullRules[k], values) ** 2 + dot(nullRules[k + 1], values) ** 2));
  }
  const resolved = pairs.length > 1 && pairs.every((size, k) => k === 0 || pairs[k - 1] <= DECAY * size);
  // No credit is taken for the rule's degree beyond the polynomial's: a faint kink can hide under a steady decay.
  const greatest = Math.max(...pairs);
  // Nor is the last pair believed if it falls below the trend of the others.
  const trend = pairs.length > 2 && pairs[2] > 0 ? pairs[1] ** 2 / pairs[2] : 0;
  return {
    resolved,
    roughness: 4 * (resolved ? Math.max(pairs[0], trend) : greatest),
    flat: pairs[0] >= DECAY * greatest,
  };
}

/** How far the polynomial misses a witness, times the gap between nodes in which the cause must lie. */
function missOf({ nodes, barycentric }: Stencil, span: Span, values: number[], unit: number, { x, y }: Sample): number {
  const s = (x - span.lo) / (span.hi - span.lo);
  let next = 0;
  while (next < nodes.length && nodes[next] < s) next++;
  const gap = next === 0 || next === nodes.length ? nodes[0] : nodes[next] - nodes[next - 1];
  return gap * Math.abs(y / unit - interpolate(nodes, barycentric, values, s));
}

function variationOf(values: number[]): number {
  let sum = 0;
  for (let i = 1; i < values.length; i++) sum += Math.abs(values[i] - values[i - 1]);
  return sum;
}

/** A sample that towers over those on both sides. However small it is, it says nothing of the peak's height. */
function spikeIn({ edges, witnesses }: Span, samples: Sample[]): Sample | undefined {
  const heightAt = (i: number): number => Math.abs((i < 0 ? edges[0] : i < samples.length ? samples[i] : edges[1]).y);
  const towers = ({ y }: Sample, left: number, right: number): boolean =>
    Math.abs(y) > SPIKE * Math.max(heightAt(left), heightAt(right), Number.MIN_VALUE);
  const towersInGap = (witness: Sample): boolean => {
    let next = 0;
    while (next < samples.length && samples[next].x < witness.x) next++;
    return towers(witness, next - 1, next);
  };
  // Two nodes may share a flank each, so a node is compared with the next but one.
  return witnesses.find(towersInGap) ?? samples.find((sample, i) => towers(sample, i - 2, i + 2));
}

/** Where too few doubles are left to tell the nodes apart: trapezoids, with the error that a monotone f could have. */
function measureNarrow(f: Integrand, nodes: Float64Array, span: Span): Panel {
  const { lo, hi, edges, witnesses } = span;
  const [first, last] = [neighbourOf(lo, 1), neighbourOf(hi, -1)];
  const places = new Set(Array.from(nodes, (s) => Math.min(last, Math.max(first, lo + (hi - lo) * s))));
  const samples = first < hi ? Array.from(places, (x) => f.sample(x)) : [];
  const known = [...edges, ...witnesses, ...samples].filter(({ y }) => Number.isFinite(y)).sort((p, q) => p.x - q.x);
  const [head, tail] = [known[0], known[known.length - 1]];
  const path = [{ x: lo, y: head.y }, ...known, { x: hi, y: tail.y }];
  let [value, mass, roughness] = [0, 0, 0];
  for (let i = 1; i < path.length; i++) {
    const share = (path[i].x - path[i - 1].x) / (hi - lo);
    const [left, right] = [path[i - 1].y / 2, path[i].y / 2];
    value += share * (left + right);
    mass += share * (Math.abs(left) + Math.abs(right));
    roughness += 6 * share * Math.abs(right - left);
  }
  [value, mass, roughness] = [value, mass, roughness].map((amount) => amount * (hi - lo));
  const error = roughness + ROUNDING * mass + (known.some(({ y }) => y !== 0) ? Number.MIN_VALUE : 0);
  const settled = hi - lo <= 4 * ulpOf(Math.max(-lo, hi)) || roughness <= ROUNDING * mass;
  return { span, samples, value, mass, error, roughness, settled };
}

/** The sample at a panel's centre, where it is split. */
export function centreOf({ samples }: Panel): Sample {
  return samples[samples.length >> 1];
}

/** The spans on either side of a cut, which inherit what the panel saw. */
export function split({ span, samples, unexplained, roughness }: Panel, cut: Sample): [Span, Span] {
  const { lo, hi, edges } = span;
  const seen = unexplained ? [...samples, unexplained] : samples;
  return [
    { lo, hi: cut.x, edges: [edges[0], cut], witnesses: seen.filter(({ x }) => x < cut.x), parentRoughness: roughness },
    { lo: cut.x, hi, edges: [cut, edges[1]], witnesses: seen.filter(({ x }) => x > cut.x), parentRoughness: roughness },
  ];
}

/** A panel that touches no end, and is refined by halving. */
export function innerPart(job: Job, panel: Panel): Part {
  const { value, error, mass, settled, span } = panel;
  const place = span.lo + (span.hi - span.lo) / 2;
  if (settled) return { value, error, mass, place };
  const refine = (): Part[] => split(panel, centreOf(panel)).map((half) => innerPart(job, measure(job, half)));
  return { value, error, mass, place, refine };
}
