// Subintervals at an end or a break point, where f may be singular. Each refinement splits off one octave, the stretch
// over which the distance to the end halves (or x doubles), and the octaves that remain are extrapolated.
import { neighbourOf, binadeOf, ulpOf } from "../../numeric/ulp";
import { extrapolate, type Recurrence, residualOf } from "./extrapolate";
import type { Integrand, Sample } from "./integrand";
import { type DyadicSamples, samplesToEnd, samplesToInfinity } from "./dyadic-samples";
import { type Noise, noiseNear } from "./noise";
import { centreOf, firstSpan, interior, type Job, applyRule, type Panel, type Span, split } from "./panel";
import type { Estimate, Subinterval } from "./subinterval";
import { DEFAULT_ORDER, panelRuleOf } from "./panel-rule";

/** A jump nearer to an end than this fraction of a panel changes its integral by less than rounding does. */
const PROBE_DEPTH = 1e-16;
/** An end that still needs work after this many octaves is treated as singular. */
const FIRST_EXTRAPOLATION = 4;

/** f just inside an end, to reveal a jump before the first node. It may be infinite or NaN. */
export function probe(f: Integrand, end: number, toward: number, depth = PROBE_DEPTH): Sample {
  const deep = end + (toward - end) * depth;
  const x = deep === end ? neighbourOf(end, Math.sign(toward - end)) : deep;
  return { x, y: f.peek(x) };
}

/** A panel with an end on both sides. */
export function betweenEnds(job: Job, span: Span): Subinterval {
  const panel = applyRule(job, span);
  const { value, error, l1, place, refine } = interior(job, panel);
  const halve = (): Subinterval[] => split(panel, centreOf(panel)).map((half, side) => atEnd(job, half, side));
  return { value, error, l1, place, refine: refine && halve };
}

/** A panel with an end on one side: 0 for lo, 1 for hi. */
export function atEnd(job: Job, span: Span, side: number): Subinterval {
  const approach = new FiniteApproach(job, applyRule(job, span), side);
  return remainderOf(job, approach, approach.remainder());
}

/** All that lies beyond a sample, away from 0. */
export function toInfinity(job: Job, from: Sample): Subinterval[] {
  const approach = new InfiniteApproach(job, from);
  const first = approach.step();
  return [interior(job, first), remainderOf(job, approach, approach.remainder())];
}

interface Remainder extends Estimate {
  readonly extrapolated?: boolean;
}

interface Approach {
  readonly end: number;
  canStep(): boolean;
  /** Moves toward the end, and returns the panel passed over. */
  step(): Panel;
  /** What is left to the end. */
  remainder(): Remainder;
}

function remainderOf(job: Job, approach: Approach, now: Remainder): Subinterval {
  const subinterval = { value: now.value, error: now.error, l1: now.l1, place: approach.end };
  const refine = (): Subinterval[] => {
    const passed: Panel[] = [];
    let next: Remainder;
    do {
      passed.push(approach.step());
      next = approach.remainder();
      if (!now.extrapolated || next.error < now.error / 2) {
        return [...passed.map((panel) => interior(job, panel)), remainderOf(job, approach, next)];
      }
    } while (approach.canStep());
    // Nearer the end there was only more rounding, so the extrapolation stands.
    return [subinterval];
  };
  return approach.canStep() ? { ...subinterval, refine } : subinterval;
}

function better(plain: Estimate, extrapolated: Estimate | undefined): Remainder {
  return extrapolated && extrapolated.error < plain.error ? { ...extrapolated, extrapolated: true } : plain;
}

/**
 * Extrapolation magnifies the errors of the octaves, so they get at least the default rule, which integrates a power of
 * x over an octave to full precision.
 */
export function withAccurateRule(job: Job): Job {
  return job.rule.nodes.length > 2 * DEFAULT_ORDER ? job : { f: job.f, rule: panelRuleOf(DEFAULT_ORDER) };
}

class FiniteApproach implements Approach {
  readonly end: number;
  private readonly job: Job;
  private readonly direction: number;
  /** The width of the panel at the end. After the first step it is a power of two, so halving it is exact. */
  private distance: number;
  private readonly firstDistance: number;
  private readonly octaves: Estimate[] = [];
  /** The rule's value on the panel at the end, after each step. */
  private readonly sums: number[] = [];
  private noiseSearch?: { readonly noise?: Noise };
  private dyadic?: DyadicSamples;

  constructor(
    job: Job,
    private panel: Panel,
    private readonly side: number,
  ) {
    const { lo, hi } = panel.span;
    this.job = withAccurateRule(job);
    [this.end, this.direction] = side === 0 ? [lo, 1] : [hi, -1];
    this.distance = hi - lo;
    this.firstDistance = binadeOf(0.75 * this.distance);
  }

  canStep(): boolean {
    const { dyadic, panel, octaves } = this;
    if (panel.settled || this.distance < 8 * ulpOf(this.end)) return false;
    // Where f overflows, the first node must stay clear of it.
    const overflows = !Number.isFinite(panel.span.edges[this.side].y);
    const firstNodeDepth = octaves.length + 1 - Math.log2(this.job.rule.nodes[0]);
    return !(dyadic?.cutShort && overflows && firstNodeDepth >= dyadic.terms.length - 1);
  }

  step(): Panel {
    const { job, end, direction, side, panel } = this;
    const isDyadic = this.sums.length > 0;
    this.distance = isDyadic ? this.distance / 2 : this.firstDistance;
    const x = end + direction * this.distance;
    const halves = split(panel, x === centreOf(panel).x ? centreOf(panel) : job.f.sample(x));
    const passed = applyRule(job, halves[1 - side]);

    // If most of the error comes from the probe, then f is either singular at the end, or lost to cancellation.
    const noise = panel.error > 16 * panel.ruleError ? this.noise() : this.noiseSearch?.noise;
    const depth = noise ? Math.min(noise.distance / this.distance, job.rule.nodes[0] / 2) : PROBE_DEPTH;
    const edge = probe(job.f, end, x, depth);
    const { edges } = halves[side];
    this.panel = applyRule(job, { ...halves[side], edges: side === 0 ? [edge, edges[1]] : [edges[0], edge] });
    this.sums.push(this.panel.value);
    if (isDyadic) this.octaves.push(passed);
    return passed;
  }

  remainder(): Remainder {
    const { job, end, panel, octaves, sums } = this;
    if (octaves.length < FIRST_EXTRAPOLATION || panel.ruleError === 0) return panel;
    const dyadic = (this.dyadic ??= samplesToEnd(job.f, end, this.direction, this.firstDistance, this.noise()));
    // For a bounded f the terms halve. If they fall more slowly, add the integral that lies within the last ulp.
    const error = panel.error + (dyadic.ratio > 0.55 ? 2 * dyadic.beyond : 0);
    // The sums obey the same recurrence, unless their nodes have met a feature that the dyadic samples missed.
    const uncertainty = dyadic.rounding[octaves.length] / job.rule.nodes[0];
    const sumsError = (recurrence: Recurrence): number => Math.max(0, residualOf(recurrence, sums) - uncertainty);
    return better({ value: panel.value, l1: panel.l1, error }, extrapolate(dyadic, octaves, sumsError));
  }

  private noise(): Noise | undefined {
    return (this.noiseSearch ??= { noise: noiseNear(this.job.f, this.end, this.direction, this.firstDistance) }).noise;
  }
}

class InfiniteApproach implements Approach {
  readonly end: number;
  private readonly job: Job;
  private readonly octaves: Estimate[] = [];
  private readonly dyadic: DyadicSamples;

  constructor(
    job: Job,
    private frontier: Sample,
  ) {
    this.end = frontier.x * Infinity;
    this.job = withAccurateRule(job);
    this.dyadic = samplesToInfinity(job.f, frontier.x);
  }

  canStep(): boolean {
    const { dyadic, octaves } = this;
    if (dyadic.cutShort) return octaves.length + 1 < dyadic.terms.length;
    return Number.isFinite(2 * this.frontier.x) && this.unseen() > 0;
  }

  step(): Panel {
    const [near, far] = [this.frontier, this.job.f.sample(2 * this.frontier.x)];
    const edges = this.end > 0 ? ([near, far] as const) : ([far, near] as const);
    const passed = applyRule(this.job, firstSpan(edges[0].x, edges[1].x, ...edges));
    this.frontier = far;
    this.octaves.push(passed);
    return passed;
  }

  remainder(): Remainder {
    return better({ value: 0, l1: 0, error: 4 * this.unseen() }, extrapolate(this.dyadic, this.octaves));
  }

  /** A bound on the rest. The last octave is added, as the samples may all fall on zeros of a periodic factor. */
  private unseen(): number {
    const { dyadic, octaves } = this;
    const known = dyadic.beyond + octaves[octaves.length - 1].l1;
    return dyadic.terms.slice(octaves.length).reduce((sum, term) => sum + Math.abs(term), known);
  }
}
