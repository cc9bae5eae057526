import * as Plot from "@observablehq/plot";
import { magnitudeOf, xAxis } from "../curve/axes";
import { curveAxis } from "../curve/fit";
import { aroundBreak, breaksBefore, type Sample, sample, sampleCount, type Values, valuesOf } from "../curve/samples";
import { countText, numberText } from "../curve/text";
import { ticks } from "../curve/ticks";
import { findRoots } from "../index";
import { definitionOf, isFamily, labelOf } from "../iter/queries/family";
import { select } from "../iter/queries/range";
import { checkNoMore, type Interval } from "../numeric/checks";
import { checkFunction, checkValue } from "../roots/values";
import { checkSettings, checkWindow, type Settings } from "./arguments";
import { COLOURS, figure, type Panel } from "./figure";
import { baseline, BREAK, curve, dotRadius, type Point, thinned, zeroDots } from "./lines";
import type { Figure, ScaledPlotOptions } from "./types";

/** A function in a window, whether a member or not. */
interface Subject {
  readonly name: string;
  readonly count: number;
  /** The zeros ascend with i, from 0 to count − 1. */
  readonly zeroAt: (i: number) => number;
  readonly values: Values;
  /** The steps of a recurrence that one value takes. */
  readonly degree: number;
}

/** With less room than this, the arches merge into a block. */
const PIXELS_PER_ZERO = 2.5;
/** The most steps of a polynomial's recurrence for one curve. These take seconds; the highest degrees would take hours. */
const MAX_STEPS = 2e7;

/**
 * The curve of f over a finite interval, with its zeros marked. f is a member of a family, or any function that
 * `findRoots` takes. Where the zeros are too many for a curve, it draws their running count.
 *
 * @example
 * plotZeros(besselJ(2.5), [0, 30]);
 * plotZeros((x) => Math.tan(x) - x, [0, 15], { title: "tan x − x" });
 */
export function plotZeros(f: (x: number) => number, interval: Interval, options?: ScaledPlotOptions): Figure;
export function plotZeros(f: unknown, interval: unknown, options?: unknown, ...extra: unknown[]): Figure {
  const evaluate = checkFunction("plotZeros", "f", f);
  const window = checkWindow("plotZeros", "interval", interval);
  const settings = checkSettings("plotZeros", options, 300, ["scale"]);
  checkNoMore("plotZeros", extra, "plotZeros(f, [a, b], { width, height, title, scale })");

  const subject = isFamily(f) ? memberIn(f, window) : functionIn(evaluate, window);
  const x = xAxis(...window);
  const obstacle = obstacleToCurve(subject, settings.width);
  return figure(settings, {
    subject: subject.name,
    notes: [countText(subject.count, "zero"), ...(obstacle ? [obstacle] : [])],
    x,
    panels: [obstacle ? countPanel(subject, x.origin, settings) : curvePanel(subject, window, x.origin, settings)],
  });
}

function memberIn(f: unknown, window: Interval): Subject {
  const definition = definitionOf("plotZeros", f);
  const { zeros, first, reversed, ...run } = select("plotZeros", definition, window);
  const count = run.count();
  return {
    name: labelOf(definition),
    count,
    zeroAt: (i) => zeros.at(first + (reversed ? count - 1 - i : i)),
    values: valuesOf(definition),
    // A user's pair would have to walk its whole domain to tell its count.
    degree: "legs" in zeros && zeros.count < Infinity ? zeros.count : 0,
  };
}

function functionIn(f: (x: number) => unknown, window: Interval): Subject {
  const checked = (x: number): number => {
    const value = f(x);
    // Then f is a whole family, such as besselJ, and the core says how to make a member of it.
    if (isFamily(value)) definitionOf("plotZeros", f);
    return checkValue("plotZeros", "f", x, value);
  };
  const roots = findRoots(checked, window);
  return {
    name: `${f.name || "f"}(x)`,
    count: roots.length,
    zeroAt: (i) => roots[i],
    values: (x) => magnitudeOf(checked(x)),
    degree: 0,
  };
}

function obstacleToCurve({ count, degree }: Subject, width: number): string | undefined {
  if (count > width / PIXELS_PER_ZERO) return "too many for a curve";
  return degree * sampleCount(count, width) > MAX_STEPS ? "the degree is too high for a curve" : undefined;
}

function curvePanel(subject: Subject, window: readonly number[], origin: number, { width, scale }: Settings): Panel {
  const zeros = Array.from({ length: subject.count }, (_, i) => subject.zeroAt(i));
  const samples = sample(subject.values, window, zeros, width);
  const y = curveAxis("value", samples, zeros, scale);
  const pointOf = (value: Sample): Point => [value.x - origin, y.position(value)];
  const points = samples.flatMap((value, i): Point[] => {
    if (!breaksBefore(samples, i)) return [pointOf(value)];
    const [before, after] = aroundBreak(subject.values, samples[i - 1], value);
    return [pointOf(before), BREAK, pointOf(after), pointOf(value)];
  });
  const r = dotRadius(zeros.length, width);
  const line = curve(points, y.domain, r < 2 ? { strokeWidth: 0.7 } : {});
  return { y, marks: [baseline(), line, zeroDots(zeros, origin, 0, r)] };
}

/** The running count of the zeros, whose slope is their density. */
function countPanel({ count, zeroAt }: Subject, origin: number, { width }: Settings): Panel {
  const points = thinned(count, Math.round(width / PIXELS_PER_ZERO)).map((i): Point => [zeroAt(i) - origin, i + 1]);
  const top = 1.04 * Math.max(1, count);
  return {
    y: { domain: [0, top], label: "zeros up to x", ticks: ticks(0, top, 7, 1), tickFormat: (k) => numberText(k) },
    marks: [
      baseline(),
      points.length < count
        ? Plot.line(points, { stroke: COLOURS.orange, strokeWidth: 2, ariaDescription: "count" })
        : Plot.dot(points, { r: dotRadius(count, width), fill: COLOURS.orange, ariaDescription: "zeros" }),
    ],
  };
}
