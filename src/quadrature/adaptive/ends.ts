// The parts that touch an end or a break point. They shed one octave at a time, and extrapolate over the rest.
import { extrapolate, residualOf } from "./extrapolate";
import { neighbourOf, octaveOf, ulpOf } from "./grid";
import type { Integrand, Sample } from "./integrand";
import { type Ladder, ladderToEnd, ladderToInfinity } from "./ladder";
import { type Noise, noiseNear } from "./noise";
import { centreOf, innerPart, type Job, measure, type Panel, type Span, split } from "./panel";
import type { Estimate, Part } from "./part";
import { DEFAULT_ORDER, stencilOf } from "./stencil";

/** A jump nearer to an end than this share of a panel changes its integral by less than rounding does. */
const PROBE_DEPTH = 1e-16;
/** An end that still needs work after this many octaves is treated as singular. */
const FIRST_EXTRAPOLATION = 4;

/** f just inside an end, as a witness for the gap before the first node. It may be infinite or NaN. */
export function probe(f: Integrand, end: number, toward: number, depth = PROBE_DEPTH): Sample {
  const deep = end + (toward - end) * depth;
  const x = deep === end ? neighbourOf(end, Math.sign(toward - end)) : deep;
  return { x, y: f.peek(x) };
}

/** A panel with an end on both sides. */
export function wholePart(job: Job, span: Span): Part {
  const panel = measure(job, span);
  const { value, error, mass, place, refine } = innerPart(job, panel);
  const halve = (): Part[] => split(panel, centreOf(panel)).map((half, side) => endPart(job, half, side));
  return { value, error, mass, place, refine: refine && halve };
}

/** A panel with an end on one side: 0 for lo, 1 for hi. */
export function endPart(job: Job, span: Span, side: number): Part {
  const approach = new FiniteApproach(job, measure(job, span), side);
  return partOf(job, approach, approach.remainder());
}

/** All that lies beyond a sample, away from 0. */
export function tailParts(job: Job, from: Sample): Part[] {
  const approach = new InfiniteApproach(job, from);
  const first = approach.step();
  return [innerPart(job, first), partOf(job, approach, approach.remainder())];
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

function partOf(job: Job, approach: Approach, now: Remainder): Part {
  const part = { value: now.value, error: now.error, mass: now.mass, place: approach.end };
  const refine = (): Part[] => {
    const passed: Panel[] = [];
    let next: Remainder;
    do {
      passed.push(approach.step());
      next = approach.remainder();
      if (!now.extrapolated || next.error < now.error / 2) {
        return [...passed.map((panel) => innerPart(job, panel)), partOf(job, approach, next)];
      }
    } while (approach.canStep());
    // Nearer the end there was only more rounding, so the extrapolation stands.
    return [part];
  };
  return approach.canStep() ? { ...part, refine } : part;
}

function better(plain: Estimate, extrapolated: Estimate | undefined): Remainder {
  return extrapolated && extrapolated.error < plain.error ? { ...extrapolated, extrapolated: true } : plain;
}

/** An extrapolation is no better than its octaves, and the default rule has a power over an octave to the last bit. */
function fitForOctaves(job: Job): Job {
  return job.stencil.nodes.length > 2 * DEFAULT_ORDER ? job : { f: job.f, stencil: stencilOf(DEFAULT_ORDER) };
}

class FiniteApproach implements Approach {
  readonly end: number;
  private readonly job: Job;
  private readonly direction: number;
  /** The width of the panel at the end. From the first rung on it is a power of two, so the rungs are exact. */
  private distance: number;
  private readonly firstRung: number;
  private readonly octaves: Estimate[] = [];
  /** The rule's sums over the panels at the end, one for each rung reached. */
  private readonly sums: number[] = [];
  private survey?: { readonly noise?: Noise };
  private ladder?: Ladder;

  constructor(
    job: Job,
    private panel: Panel,
    private readonly side: number,
  ) {
    const { lo, hi } = panel.span;
    this.job = fitForOctaves(job);
    [this.end, this.direction] = side === 0 ? [lo, 1] : [hi, -1];
    this.distance = hi - lo;
    this.firstRung = octaveOf(0.75 * this.distance);
  }

  canStep(): boolean {
    const { ladder, panel, octaves } = this;
    if (panel.settled || this.distance < 8 * ulpOf(this.end)) return false;
    // Where f overflows, the first node must stay clear of it.
    const overflows = !Number.isFinite(panel.span.edges[this.side].y);
    return !(
      ladder?.cutShort &&
      overflows &&
      octaves.length + 1 - Math.log2(this.job.stencil.nodes[0]) >= ladder.rungs.length - 1
    );
  }

  step(): Panel {
    const { job, end, direction, side, panel } = this;
    const onLadder = this.sums.length > 0;
    this.distance = onLadder ? this.distance / 2 : this.firstRung;
    const x = end + direction * this.distance;
    const halves = split(panel, x === centreOf(panel).x ? centreOf(panel) : job.f.sample(x));
    const passed = measure(job, halves[1 - side]);

    // The probe is the main complaint: either f is singular, or it is noise there.
    const noise = panel.error > 16 * panel.roughness ? this.noise() : this.survey?.noise;
    const edge = probe(
      job.f,
      end,
      x,
      noise ? Math.min(noise.distance / this.distance, job.stencil.nodes[0] / 2) : PROBE_DEPTH,
    );
    const { edges } = halves[side];
    this.panel = measure(job, { ...halves[side], edges: side === 0 ? [edge, edges[1]] : [edges[0], edge] });
    this.sums.push(this.panel.value);
    if (onLadder) this.octaves.push(passed);
    return passed;
  }

  remainder(): Remainder {
    const { job, end, panel, octaves, sums } = this;
    if (octaves.length < FIRST_EXTRAPOLATION || panel.roughness === 0) return panel;
    const ladder = (this.ladder ??= ladderToEnd(job.f, end, this.direction, this.firstRung, this.noise()));
    // A bounded f has the ratio 1/2. An unbounded one holds more within the last ulp than any panel can show.
    const plain = {
      value: panel.value,
      mass: panel.mass,
      error: panel.error + (ladder.ratio > 0.55 ? 2 * ladder.beyond : 0),
    };
    // The sums obey the recurrence too, unless their nodes have met something that lies between the rungs.
    const blur = ladder.slack[octaves.length] / job.stencil.nodes[0];
    return better(
      plain,
      extrapolate(ladder, octaves, (recurrence) => Math.max(0, residualOf(recurrence, sums) - blur)),
    );
  }

  private noise(): Noise | undefined {
    return (this.survey ??= { noise: noiseNear(this.job.f, this.end, this.direction, this.firstRung) }).noise;
  }
}

class InfiniteApproach implements Approach {
  readonly end: number;
  private readonly job: Job;
  private readonly octaves: Estimate[] = [];
  private readonly ladder: Ladder;

  constructor(
    job: Job,
    private frontier: Sample,
  ) {
    this.end = frontier.x * Infinity;
    this.job = fitForOctaves(job);
    this.ladder = ladderToInfinity(job.f, frontier.x);
  }

  canStep(): boolean {
    const { ladder, octaves } = this;
    if (ladder.cutShort) return octaves.length + 1 < ladder.rungs.length;
    return Number.isFinite(2 * this.frontier.x) && this.unseen() > 0;
  }

  step(): Panel {
    const [near, far] = [this.frontier, this.job.f.sample(2 * this.frontier.x)];
    const edges = this.end > 0 ? ([near, far] as const) : ([far, near] as const);
    const passed = measure(this.job, { lo: edges[0].x, hi: edges[1].x, edges, witnesses: [], parentRoughness: 0 });
    this.frontier = far;
    this.octaves.push(passed);
    return passed;
  }

  remainder(): Remainder {
    return better({ value: 0, mass: 0, error: 4 * this.unseen() }, extrapolate(this.ladder, this.octaves));
  }

  /** The size of what is left. The last octave counts too, as the rungs may all be zeros of a periodic factor. */
  private unseen(): number {
    const { ladder, octaves } = this;
    const known = ladder.beyond + octaves[octaves.length - 1].mass;
    return ladder.rungs.slice(octaves.length).reduce((sum, rung) => sum + Math.abs(rung), known);
  }
}
