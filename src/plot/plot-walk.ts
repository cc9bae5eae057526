import * as Plot from "@observablehq/plot";
import { xAxis, type XAxis } from "../curve/axes";
import { usableEnd, valuesOf } from "../curve/samples";
import { countText, numberText, powerText } from "../curve/text";
import { ticks } from "../curve/ticks";
import { type Family, walkZeros, type ZeroStep } from "../index";
import { definitionOf, labelOf } from "../iter/queries/family";
import { select } from "../iter/queries/range";
import type { Route } from "../iter/route/route";
import { checkNoMore, type Interval, show } from "../numeric/checks";
import { checkSettings, checkWindow } from "./arguments";
import { COLOURS, figure, type Panel } from "./figure";
import { baseline, BREAK, curve, dotRadius, type Point, zeroDots } from "./lines";
import { type Branch, branchOfValues, branchOnRoute, heightAt, MAX_H, type PairKind } from "./riccati";
import type { Figure, PlotOptions } from "./types";

type Found = ZeroStep & Branch;

const zerosIn = (found: readonly Found[]): number[] => found.map(({ zero }) => zero);

/** The room that a bracket needs to be seen. */
const PIXELS_PER_ZERO = 10;

const PAIR_NOTES: Record<PairKind, string> = {
  own: "the family’s pair",
  frozen: "the frozen pair (dashed)",
  slope: "the pair (f, f′/ω)",
};

/**
 * How the walk finds the zeros in a finite interval: each one's bracket and iterates on the Riccati variable h, and
 * beneath them how far each iterate is from the zero.
 *
 * @example
 * plotWalk(besselJ(2.5), [0, 20]);
 * @throws RangeError for more than one zero in 10 pixels of the width, which is 64 by default.
 */
export function plotWalk(f: Family, interval: Interval, options?: PlotOptions): Figure;
export function plotWalk(f: Family, interval: unknown, options?: unknown, ...extra: unknown[]): Figure {
  const definition = definitionOf("plotWalk", f);
  const window = checkWindow("plotWalk", "interval", interval);
  const settings = checkSettings("plotWalk", options, 400);
  checkNoMore("plotWalk", extra, "plotWalk(f, [a, b], { width, height, title })");
  const { zeros, count } = select("plotWalk", definition, window);
  const most = Math.floor(settings.width / PIXELS_PER_ZERO);
  if (count() > most) {
    throw new RangeError(
      `plotWalk: interval ${show(interval)} holds ${count()} zeros, but a width of ${settings.width} has room for ${most}; shorten the interval, or use plotZeros`,
    );
  }

  const route = "legs" in zeros ? (zeros as Route) : undefined;
  const values = valuesOf(definition);
  const [a, b] = route ? window : [usableEnd(values, ...window), usableEnd(values, window[1], window[0])];
  const found = [...walkZeros(f, window)].map((step, i, steps): Found => {
    const { zero, index } = step;
    const gaps = steps.slice(Math.max(0, i - 1), i + 2).map((other) => Math.abs(other.zero - zero) || b - a);
    const extent = { left: Math.min(0, a - zero), right: Math.max(0, b - zero), omega: Math.PI / Math.min(...gaps) };
    return { ...step, ...(route ? branchOnRoute(route, index, extent) : branchOfValues(values, zero, extent)) };
  });

  const pairs = Object.entries(PAIR_NOTES).flatMap(([kind, note]) =>
    found.some(({ pair }) => pair === kind) ? note : [],
  );
  const x = xAxis(...window);
  const r = dotRadius(found.length, settings.width);
  return figure(settings, {
    subject: `The walk of ${labelOf(definition)}`,
    notes: [countText(found.length, "zero"), ...(found.length > 0 ? ["brackets shaded", "○ iterates"] : [])],
    x,
    panels: [riccatiPanel(found, pairs.length > 0 ? `h of ${pairs.join(" or ")}` : "h", x, r), errorPanel(found, x, r)],
  });
}

function riccatiPanel(found: readonly Found[], label: string, x: XAxis, r: number): Panel {
  const domain = [-MAX_H, MAX_H] as const;
  const branches = (frozen: boolean): Point[] =>
    found
      .filter(({ pair }) => (pair === "frozen") === frozen)
      .flatMap(({ zero, points }) => [...points.map(([offset, h]): Point => [zero - x.origin + offset, h]), BREAK]);
  const iterates = found
    .flatMap((each) => each.iterates.slice(0, -1).map((at): Point => [at - x.origin, heightAt(each, at - each.zero)]))
    .filter(([, h]) => Math.abs(h) <= MAX_H);
  return {
    fraction: 0.62,
    y: { domain, label, ticks: [-2, 0, 2], tickFormat: (h) => numberText(h) },
    marks: [
      brackets(found, x),
      baseline(),
      curve(branches(false), domain),
      curve(branches(true), domain, { strokeDasharray: "4 4" }),
      Plot.dot(iterates, { r: r + 2, stroke: COLOURS.orange, strokeWidth: 1, ariaDescription: "iterates" }),
      zeroDots(zerosIn(found), x.origin, 0, r - 0.5),
    ],
  };
}

/** In the upper panel the iterates are too close to their zero to be told apart, so this one has their errors on a log scale. */
function errorPanel(found: readonly Found[], x: XAxis, r: number): Panel {
  const errors = found.flatMap(({ zero, iterates }) =>
    iterates.filter((at) => at !== zero).map((at) => ({ zero, at, log: Math.log10(Math.abs(at - zero)) })),
  );
  const logs = errors.length > 0 ? errors.map(({ log }) => log) : [-16, 0];
  const [lowest, top] = [Math.floor(Math.min(...logs)), Math.ceil(Math.max(...logs) + 0.5)];
  // The zero itself has no logarithm, and stands on a line of its own.
  const floor = lowest - 0.25 * (top - lowest);
  const place = { x: ({ zero }: { zero: number }) => zero - x.origin, y: "log" };
  return {
    fraction: 0.38,
    y: {
      domain: [floor, top],
      label: "distance of each iterate from its zero",
      ticks: [floor, ...ticks(lowest, top, 5, 1)],
      tickFormat: (log) => (log === floor ? "0" : powerText(log)),
    },
    marks: [
      brackets(found, x),
      baseline(floor),
      Plot.ruleX(errors, { x: place.x, y1: floor, y2: "log", stroke: COLOURS.orange, strokeOpacity: 0.3 }),
      Plot.dot(errors, {
        ...place,
        r,
        stroke: COLOURS.orange,
        fill: COLOURS.paper,
        title: ({ at }: { at: number }) => String(at),
        ariaDescription: "errors",
      }),
      zeroDots(zerosIn(found), x.origin, floor, r - 0.5),
    ],
  };
}

function brackets(found: readonly Found[], { origin, domain }: XAxis): Plot.Markish {
  return Plot.rectX(found, {
    x1: ({ bracket }: Found) => Math.max(domain[0], bracket[0] - origin),
    x2: ({ bracket }: Found) => Math.min(domain[1], bracket[1] - origin),
    // Neighbouring brackets may share an end.
    insetLeft: 0.5,
    insetRight: 0.5,
    fill: COLOURS.blue,
    fillOpacity: 0.1,
    ariaDescription: "brackets",
  });
}
