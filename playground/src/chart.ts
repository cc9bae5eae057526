// Draws a picture as SVG, in the pixels of its box, so that text keeps its size on a phone.
import { powerText } from "../../src/curve/text";
import { ticks } from "../../src/curve/ticks";
import { svg } from "./dom";
import { clamp, type Interval } from "./interval";
import { briefly, withMinus } from "./numbers";
import type { Picture, Points } from "./result";

const MARGIN = { top: 44, right: 14, bottom: 30 };
/** A generous width for a character of an axis label, in pixels. */
const CHARACTER = 7.5;
const LEGEND: Readonly<Record<string, string | undefined>> = { weight: "Kronrod", gaussWeight: "Gauss" };

interface Frame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** The height of the x axis. */
  readonly base: number;
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
}

function mapping([lo, hi]: Interval, start: number, end: number): (value: number) => number {
  return (value) => Math.round(100 * (start + (end - start) * ((value - lo) / (hi - lo)))) / 100;
}

function labelsOf(values: readonly number[]): string[] {
  return briefly(...values).map(withMinus);
}

function widthOf(labels: readonly string[]): number {
  return CHARACTER * Math.max(1, ...labels.map((label) => label.length));
}

/** A centred label, kept inside the box. */
function centred(frame: Frame, at: number, y: number, label: string, kind = "tick"): SVGElement {
  const half = widthOf([label]) / 2;
  const x = clamp(frame.x(at), [half, frame.right + MARGIN.right - half]);
  return svg("text", { class: kind, x, y, "text-anchor": "middle" }, label);
}

function xAxis({ xRange, curve, envelope }: Picture, frame: Frame): SVGElement[] {
  const envelopeAt = (value: number): string[] => {
    const size = envelope?.[curve?.x.findIndex((x) => x >= value) ?? 0] ?? NaN;
    return Number.isFinite(size) ? [powerText(Math.round(size))] : [];
  };
  const finest = ticks(...xRange, 10);
  // The last label may be pushed inward by half its width.
  const room = 1.5 * widthOf([...labelsOf(finest), ...finest.flatMap(envelopeAt)]) + 10;
  const values = ticks(...xRange, clamp(Math.floor((frame.right - frame.left) / room), [2, 10]));
  const labels = labelsOf(values);
  return values.flatMap((value, i) => [
    svg("line", { class: "grid", x1: frame.x(value), x2: frame.x(value), y1: frame.top, y2: frame.bottom }),
    centred(frame, value, frame.bottom + 20, labels[i]),
    ...envelopeAt(value).map((label) => centred(frame, value, frame.top - 7, label, "tick envelope")),
  ]);
}

function curveOf({ x, y }: Points, frame: Frame): SVGElement {
  const runs: number[][] = [[]];
  for (const [i, height] of y.entries()) {
    if (Number.isNaN(height)) runs.push([]);
    else runs[runs.length - 1].push(i);
  }
  let [line, area] = ["", ""];
  for (const run of runs.filter(({ length }) => length > 1)) {
    const points = run.map((i) => `${frame.x(x[i])},${frame.y(y[i])}`).join("L");
    line += `M${points}`;
    area += `M${frame.x(x[run[0]])},${frame.base}L${points}V${frame.base}Z`;
  }
  const paths = [svg("path", { class: "area", d: area }), svg("path", { class: "curve", d: line })];
  return svg("g", { "clip-path": "url(#frame)" }, ...paths);
}

function marksOf({ marks }: Picture, frame: Frame): SVGElement[] {
  const r = clamp((frame.right - frame.left) / marks[0].x.length / 3.2, [1.6, 5]);
  const groups = marks.map(({ name, x, y }) => {
    const stems = x.map((at, i) => `M${frame.x(at)},${frame.base}V${frame.y(y[i])}`).join("");
    const dots = x.map((at, i) => svg("circle", { cx: frame.x(at), cy: frame.y(y[i]), r, "stroke-width": 0.35 * r }));
    const path = svg("path", { d: stems, "stroke-width": Math.min(0.5 * r, 2) });
    return svg("g", { class: `marks ${name}` }, path, ...dots);
  });
  // The taller Gauss stems go behind Kronrod's.
  return groups.reverse();
}

function legendOf({ marks }: Picture, frame: Frame): SVGElement[] {
  if (marks.length < 2) return [];
  return marks.map(({ name }, i) => {
    const x = frame.right - 130 + 82 * i;
    const label = svg("text", { class: "tick", x: x + 10, y: 20 }, LEGEND[name] ?? name);
    return svg("g", { class: `legend ${name}` }, svg("circle", { cx: x, cy: 16, r: 4.5 }), label);
  });
}

/** Returns the length in x of one pixel. */
export function drawChart(box: HTMLElement, picture: Picture, description: string): number {
  const { clientWidth: width, clientHeight: height } = box;
  const { xRange, yRange, yTitle, logarithmic, curve } = picture;
  const yTicks = yTitle ? ticks(...yRange, height < 300 ? 6 : 8, logarithmic ? 1 : 0) : [];
  const yLabels = logarithmic ? yTicks.map(powerText) : labelsOf(yTicks);
  const [left, right] = [Math.max(widthOf(yLabels), 5 * CHARACTER) + 8, width - MARGIN.right];
  const [top, bottom] = [MARGIN.top, height - MARGIN.bottom];
  const y = mapping(yRange, bottom, top);
  const base = logarithmic ? bottom : y(0);
  const frame: Frame = { left, right, top, bottom, base, x: mapping(xRange, left, right), y };
  const inside = { x: left, y: top, width: Math.max(right - left, 0), height: Math.max(bottom - top, 0) };

  box.replaceChildren(
    svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description },
      svg("clipPath", { id: "frame" }, svg("rect", inside)),
      svg("text", { class: "title", x: 4, y: 18 }, yTitle),
      ...yTicks.flatMap((value, i) => [
        svg("line", { class: "grid", x1: left, x2: right, y1: y(value), y2: y(value) }),
        svg("text", { class: "tick", x: left - 8, y: y(value) + 4, "text-anchor": "end" }, yLabels[i]),
      ]),
      ...xAxis(picture, frame),
      svg("line", { class: "axis", x1: left, x2: right, y1: base, y2: base }),
      ...(curve ? [curveOf(curve, frame)] : []),
      ...marksOf(picture, frame),
      ...legendOf(picture, frame),
    ),
  );
  return (xRange[1] - xRange[0]) / (right - left);
}
