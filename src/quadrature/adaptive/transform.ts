// ∫ f(x)·K(frequency·x) dx. The panels resolve f alone, and each one's interpolant is integrated against the kernel. A panel
// that still needs work when it spans only a few radians is handed to the ordinary rule, with all that it knows of
// singular ends.
import { words } from "../../numeric/message";
import { atEnd, betweenEnds, probe, toInfinity } from "./ends";
import type { Sample } from "./integrand";
import { type KernelRule, type Polynomial, type Product, RULE_RADIANS } from "./levin";
import { applyRule, centreOf, firstSpan, interior, type Job, type Panel, type Span, split } from "./panel";
import { barycentricWeights, interpolate } from "./panel-rule";
import { type Segment, startSegment, type Tolerance } from "./partition";
import { Failure, type Subinterval } from "./subinterval";
import { oscillatesIn } from "./window";

export interface Transform {
  /** For f alone, and for f times the kernel. */
  readonly job: Job;
  readonly product: Job;
  readonly rule: KernelRule;
}

/** Which of a span's two edges are ends or break points. */
type Ends = readonly [boolean, boolean];

/** No kernel is larger than this, but next to a singular point. Coulomb's come nearest. */
const LARGEST_KERNEL = 32;

/** The first subintervals of a segment. */
export function* startTransform(
  transform: Transform,
  segment: Segment,
  tolerance: Tolerance,
): Generator<Subinterval, void, void> {
  const { job, product, rule } = transform;
  const { lo, hi } = segment;
  const direction = hi === Infinity ? 1 : lo === -Infinity ? -1 : 0;
  // Airy's functions oscillate on one side only. On the other, Bi would magnify an interpolant's error without bound.
  const swings = rule.kernel.q(direction * rule.frequency * Infinity) > 0;
  if (direction && !swings && rule.kernel.value(Infinity) !== 0)
    return yield* startSegment(product, segment, tolerance);
  const reach = rule.kernel.limit / (4 * Math.abs(rule.frequency));
  const within = segment.cuts.filter((x) => !direction || !swings || Math.abs(x) <= reach);
  const cuts = within.length > 0 || !direction ? within : [(direction > 0 ? lo : hi) * 1.5 || direction * reach];

  const samples = (hi > 0 ? cuts : [...cuts].reverse()).map((x) => job.f.sample(x)).sort((p, q) => p.x - q.x);
  const marks: [number, Sample][] = samples.map((sample) => [sample.x, sample]);
  if (lo > -Infinity) marks.unshift([lo, probe(job.f, lo, cuts.at(0) ?? hi)]);
  if (hi < Infinity) marks.push([hi, probe(job.f, hi, cuts.at(-1) ?? lo)]);
  const panels = marks.slice(1).map(([x, edge], i) => applyRule(job, firstSpan(marks[i][0], x, marks[i][1], edge)));
  // If f itself oscillates for ever, no polynomial follows it, and the product has an oscillating tail like any other.
  const outermost = direction > 0 ? panels.slice(-3) : panels.slice(0, 3);
  if (direction && oscillatesIn(outermost)) return yield* startSegment(product, segment, tolerance);

  for (const panel of panels) yield against(transform, panel, [panel.span.lo === lo, panel.span.hi === hi]);
  if (!direction) return;
  const last = samples[direction > 0 ? samples.length - 1 : 0];
  yield* swings ? [tailFrom(transform, last)] : toInfinity(product, product.f.sample(last.x));
}

/** A panel's interpolant, and how far f may be from it. */
function interpolantOf({ span, samples, error }: Panel): { p: Polynomial; miss: number } {
  const width = span.hi - span.lo;
  const [places, values] = [samples.map(({ x }) => (x - span.lo) / width), samples.map(({ y }) => y)];
  const weights = barycentricWeights(places);
  const p: Polynomial = (x, offset) => interpolate(places, weights, values, (x - span.lo + offset) / width);
  // At a high frequency the integral is all in the values at the edges, which the panel's own error gives little weight.
  const atEdges = span.edges.reduce((sum, { x, y }) => sum + Math.abs(y - p(x, 0)), 0);
  return { p, miss: error / width + (Number.isNaN(atEdges) ? Infinity : atEdges / 20) };
}

function weighed(panel: Panel, miss: number, { value, mass }: Product): Subinterval {
  const { lo, hi } = panel.span;
  return { value, error: mass && miss * mass, l1: (panel.l1 / (hi - lo)) * mass, place: lo + (hi - lo) / 2 };
}

function against(transform: Transform, panel: Panel, ends: Ends): Subinterval {
  const { job, rule } = transform;
  const { lo, hi } = panel.span;
  // Where the kernel is infinite, f must vanish to make up for it, as no interpolant does exactly.
  const isSingular = lo <= 0 && hi >= 0 && !Number.isFinite(rule.valueAt(0));
  const refine = (): Subinterval[] => {
    const radians =
      Math.abs(rule.frequency) *
      (hi - lo) *
      Math.sqrt(Math.max(1, ...[lo, hi].map((x) => rule.kernel.q(rule.frequency * x || 1))));
    if (radians <= RULE_RADIANS || panel.samples.length < job.rule.nodes.length)
      return [byOrdinaryRule(transform, panel.span, ends)];
    const cut =
      isSingular && lo * hi === 0 && Math.abs(rule.frequency) * (hi - lo) > 2
        ? job.f.sample(Math.sign(lo + hi) / Math.abs(rule.frequency))
        : cutOf(panel);
    return split(panel, cut).map((half, side) =>
      against(transform, applyRule(job, half), side ? [false, ends[1]] : [ends[0], false]),
    );
  };
  const { p, miss } = interpolantOf(panel);
  if (isSingular || !(miss < Infinity))
    return { value: 0, error: Infinity, l1: 0, place: isSingular ? 0 : lo + (hi - lo) / 2, refine };
  const subinterval = weighed(panel, miss, rule.integrate(p, lo, hi));
  return panel.settled ? subinterval : { ...subinterval, refine };
}

/** The centre, unless all of f lies between an edge and the first node, as for a needle at an end. */
function cutOf(panel: Panel): Sample {
  const { samples, span } = panel;
  const side = span.edges.findIndex((edge) =>
    samples.every(({ y }) => Math.abs(y) < Number.EPSILON * Math.abs(edge.y)),
  );
  return side < 0 ? centreOf(panel) : samples[side * (samples.length - 1)];
}

function byOrdinaryRule({ product, rule }: Transform, { lo, hi, edges }: Span, ends: Ends): Subinterval {
  const [left, right] = edges.map(({ x, y }) => ({ x, y: y && y * rule.valueAt(x) }));
  const span = firstSpan(lo, hi, left, right);
  if (ends[0] && ends[1]) return betweenEnds(product, span);
  return ends[0] || ends[1] ? atEnd(product, span, ends[0] ? 0 : 1) : interior(product, applyRule(product, span));
}

/** All beyond a sample. Once the kernel swings quickly, that is minus the antiderivative there. */
function tailFrom(transform: Transform, near: Sample): Subinterval {
  const { job, rule } = transform;
  const far = job.f.sample(2 * near.x);
  const [lo, hi] = near.x > 0 ? [near, far] : [far, near];
  // Each octave of a power is like the last, so none must pass for a new feature.
  const panel = applyRule(job, { ...firstSpan(lo.x, hi.x, lo, hi), parentError: Infinity });
  const place = near.x * Infinity;
  const canGoOn = Math.abs(8 * rule.frequency * near.x) <= rule.kernel.limit && Math.abs(near.x) < 1e300;
  const refine = canGoOn ? () => [against(transform, panel, [false, false]), tailFrom(transform, far)] : undefined;
  // The inner half of the octave is clear of a turning point sooner.
  const [from, to] = [near.x, 1.5 * near.x].sort((p, q) => p - q);
  if (!rule.swingsQuickly(from, to)) {
    const ratio = Math.abs((2 * far.y) / near.y) || 0;
    const kernel = Math.max(LARGEST_KERNEL, Math.abs(rule.valueAt(near.x)));
    return { value: 0, error: ratio < 0.9 ? (kernel * panel.l1) / (1 - ratio) : Infinity, l1: 0, place, refine };
  }
  checkDecay(transform, near.x);
  const { p, miss } = interpolantOf(panel);
  if (!(miss < Infinity)) return { value: 0, error: Infinity, l1: 0, place, refine };
  const { ends, mass } = rule.collocate(p, from, to);
  const subinterval = { ...weighed(panel, miss, { value: near.x > 0 ? -ends[0] : ends[1], mass }), place };
  return panel.settled ? subinterval : { ...subinterval, refine };
}

/** The antiderivative would give f = 1 an integral too. */
function checkDecay({ job, rule }: Transform, x: number): void {
  const [near, far] = [64, 4096].map((factor) => Math.abs(job.f.peekFar(factor * x) ?? 0));
  if (far * 64 ** rule.kernel.swingExponent <= 0.98 * near) return;
  throw new Failure(words`the integral has no limit at x = ${x * Infinity}, as its swings do not shrink`);
}
