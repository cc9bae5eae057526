// The first partition. A long range is cut at distances that double, from 0 and from each finite end, as that is where
// integrands have their features.
import { F, words } from "../../numeric/message";
import { neighbourOf, binadeOf, ulpOf } from "../../numeric/ulp";
import { atEnd, probe, toInfinity, betweenEnds, withAccurateRule } from "./ends";
import { firstSpan, interior, type Job, applyRule, type Panel } from "./panel";
import { panelRuleOf } from "./panel-rule";
import { Failure, type Subinterval } from "./subinterval";
import { isRough, oscillatesIn, OscillatingTail, scaleOf, TAIL_ORDER } from "./window";

/** A range up to this long starts as one panel. */
const SHORT = 32;
/** Up to this distance each octave has a panel. Farther out eight octaves make one, or 1e308 would take a thousand. */
const NEAR = 1048576;
/** To follow the swings for this many octaves, from the first that one panel cannot, costs about what a window does. */
const OCTAVES_TO_FOLLOW = 5;

/** The stretch between two neighbouring ends or break points, with the places where it is first cut, ascending. */
export interface Segment {
  readonly lo: number;
  readonly hi: number;
  readonly cuts: readonly number[];
}

/** The segments between ascending breaks. `extraCuts` are further places to cut. */
export function segmentsOf(breaks: readonly number[], extraCuts: readonly number[] = []): Segment[] {
  const segments = breaks.slice(1).flatMap((hi, i) => {
    const lo = breaks[i];
    if (lo < 0 && hi > 0 && hi - lo > SHORT) return [segmentOf(lo, 0, extraCuts), segmentOf(0, hi, extraCuts)];
    return [segmentOf(lo, hi, extraCuts)];
  });
  // Break points such as 0.3 and 0.1 + 0.2 count as one.
  const open = segments.filter(({ lo, hi }) => hasRoom(lo, hi));
  if (open.length > 0) return open;
  throw new Failure(
    words`there is no double between x = ${breaks[0]} and ${breaks[breaks.length - 1]} at which to call ${F}`,
  );
}

function segmentOf(lo: number, hi: number, extraCuts: readonly number[]): Segment {
  const cuts = extraCuts.filter((x) => hasRoom(lo, x) && hasRoom(x, hi));
  if (hi - lo <= SHORT) return { lo, hi, cuts };

  // The segment lies on one side of 0. A tail starts at a power of two, well clear of all else.
  const [inner, outer, direction] = hi > 0 ? [lo, hi, 1] : [hi, lo, -1];
  const tail = Math.max(NEAR, ...[inner, ...cuts].map((x) => 4 * binadeOf(x)));
  const bounded = Number.isFinite(outer);
  if (!bounded && 4 * tail === Infinity) throw new Failure(`too few doubles lie beyond x = ${inner} to judge the tail`);
  const reach = bounded ? (hi - lo) / 2 : tail - Math.abs(inner);
  for (let distance = 2; distance < 0.9 * reach; distance *= distance < NEAR ? 2 : 256) {
    // A panel needs some thousands of doubles for its nodes.
    if (distance > 4096 * ulpOf(inner)) cuts.push(inner + direction * distance);
    if (bounded && distance > 4096 * ulpOf(outer)) cuts.push(outer - direction * distance);
  }
  cuts.push(bounded ? lo + reach : direction * tail);
  return { lo, hi, cuts: [...new Set(cuts)].filter((x) => hasRoom(lo, x) && hasRoom(x, hi)).sort((p, q) => p - q) };
}

function hasRoom(lo: number, hi: number): boolean {
  return hi - lo === Infinity || neighbourOf(lo, 1) < hi;
}

/** The error that is allowed, given a value that is still to be added to what is known of the integral. */
export type Tolerance = (value: number) => number;

/** A segment's first subintervals, each as it comes. */
export function* startSegment(
  job: Job,
  { lo, hi, cuts }: Segment,
  tolerance: Tolerance,
): Generator<Subinterval, void, void> {
  const { f } = job;
  if (cuts.length === 0) return yield betweenEnds(job, firstSpan(lo, hi, probe(f, lo, hi), probe(f, hi, lo)));
  // Outward from 0, so that f is known to have died away before it overflows.
  const samples = (hi > 0 ? [...cuts] : [...cuts].reverse()).map((x) => f.sample(x)).sort((p, q) => p.x - q.x);
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const ends = [
    ...(lo > -Infinity ? [atEnd(job, firstSpan(lo, first.x, probe(f, lo, first.x), first), 0)] : []),
    ...(hi < Infinity ? [atEnd(job, firstSpan(last.x, hi, last, probe(f, hi, last.x)), 1)] : []),
  ];
  const panels = samples
    .slice(1)
    .map((sample, i) => applyRule(job, firstSpan(cuts[i], cuts[i + 1], samples[i], sample)));

  const [inner, direction, outward] = hi > 0 ? [lo, 1, panels] : [hi, -1, [...panels].reverse()];
  if (ends.length === 1 && oscillatesOn(outward, ends[0].value, tolerance)) {
    const scale = scaleOf(withAccurateRule(job), inner, direction);
    const start = inner + direction * scale;
    yield* startSegment(job, { lo: Math.min(inner, start), hi: Math.max(inner, start), cuts: [] }, tolerance);
    const tailJob = { f, rule: panelRuleOf(TAIL_ORDER) };
    return yield new OscillatingTail(tailJob, start, direction, scale, outward, () => tolerance(0)).extend();
  }
  yield* ends;
  for (const panel of panels) yield interior(job, panel);
  if (lo === -Infinity) yield* toInfinity(job, first);
  if (hi === Infinity) yield* toInfinity(job, last);
}

/** Whether f oscillates to the end of the first partition, and still matters where its swings are too many to follow. */
function oscillatesOn(outward: readonly Panel[], known: number, tolerance: Tolerance): boolean {
  if (!oscillatesIn(outward.slice(-2))) return false;
  const far = outward.slice(Math.min(outward.findIndex(isRough) + OCTAVES_TO_FOLLOW, outward.length - 2));
  const value = outward.reduce((sum, panel) => sum + (isRough(panel) ? 0 : panel.value), known);
  return far.reduce((sum, panel) => sum + (isRough(panel) ? panel.ruleError : 0), 0) > tolerance(value);
}
