// Lays panels out in one SVG element, with the methods by which notebooks and consoles display it.
import * as Plot from "@observablehq/plot";
import type { Axis } from "../curve/axes";
import type { Settings } from "./arguments";
import { documentFor, type DomElement } from "./document";
import type { Figure } from "./types";

/** A figure paints its own background: Jupyter shows an SVG as an image, which cannot see the notebook's theme. */
export const COLOURS = { paper: "#fff", ink: "#1f2933", faint: "#5f6b7a", blue: "#2563c9", orange: "#d9500f" };

export interface Panel {
  readonly y: Axis;
  readonly marks: readonly Plot.Markish[];
  /** Its fraction of the height, among several. */
  readonly fraction?: number;
}

export interface Drawing {
  /** The title, unless the user has one. */
  readonly subject: string;
  /** What the reader must know, such as how many zeros there are. */
  readonly notes: readonly string[];
  readonly x: Axis;
  /** From the top down. They share the x axis. */
  readonly panels: readonly Panel[];
}

const MARGIN = { top: 42, right: 24, bottom: 38, left: 56 };
/** Above each panel, for the label of its axis. */
const HEADROOM = 24;
const INDENT = 12;

export function figure(settings: Settings, { subject, notes, x, panels }: Drawing): Figure {
  const { caller, width, height } = settings;
  // Plot's type for it is in the DOM lib.
  const document = documentFor(caller) as never;
  const layer = (options: Plot.PlotOptions): DomElement =>
    Plot.plot({ document, width, height, className: "zerowalk-plot", ...options }) as DomElement;

  const title = plainText(settings.title ?? subject);
  const note = notes.join(" · ");
  const line = { frameAnchor: "top-left", dx: INDENT, textOverflow: "ellipsis" } as const;
  const lineWidth = (fontSize: number): number => (width - 2 * INDENT) / fontSize;
  const svg = layer({
    margin: 0,
    marks: [
      Plot.frame({ fill: COLOURS.paper, rx: 6 }),
      // Plot measures text in a regular weight, and bold is a quarter wider.
      Plot.text([title], { ...line, dy: 10, fontSize: 14, fontWeight: 600, lineWidth: lineWidth(14 * 1.25) }),
      Plot.text([note], { ...line, dy: 29, fill: COLOURS.faint, lineWidth: lineWidth(11) }),
    ],
  });

  const room = height - MARGIN.top - MARGIN.bottom - HEADROOM * panels.length;
  let bottom = MARGIN.top;
  for (const panel of panels) {
    const top = bottom + HEADROOM;
    bottom = top + room * (panel.fraction ?? 1);
    const { y, marks } = panel;
    const drawn = layer({
      marginTop: top,
      marginRight: MARGIN.right,
      marginBottom: height - bottom,
      marginLeft: MARGIN.left,
      x: { type: "linear", domain: x.domain, axis: null },
      y: { type: "linear", domain: y.domain, axis: null },
      marks: [...yGuides(y), panel === panels.at(-1) ? xGuides(x) : null, ...marks],
    });
    const [, ...withoutStyle] = drawn.children;
    svg.append(...withoutStyle);
  }
  return displayable(standalone(svg), `${title}: ${note}`);
}

/** On one line, and without the characters that XML forbids. */
function plainText(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]+/gu, " ").trim();
}

function yGuides({ label, ticks, tickFormat }: Axis): Plot.Markish[] {
  const placed = ticks ? { ticks: [...ticks] } : { tickSpacing: 36 };
  return [
    Plot.gridY({ ...placed, strokeOpacity: 0.08 }),
    Plot.axisY({ ...placed, tickFormat, tickSize: 0, tickPadding: 6, label: null, color: COLOURS.faint }),
    Plot.text([label], { frameAnchor: "top-left", dx: INDENT - MARGIN.left, dy: -17, fill: COLOURS.faint }),
  ];
}

function xGuides({ label, tickFormat }: Axis): Plot.Markish {
  return [
    Plot.axisX({ tickFormat, tickSize: 4, label: null, color: COLOURS.faint }),
    Plot.text([label], { frameAnchor: "bottom", dy: 30, fill: COLOURS.faint }),
  ];
}

function standalone(svg: DomElement): DomElement {
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("color", COLOURS.ink);
  svg.setAttribute("font-size", "11");
  // A notebook stores its figures, and a hundredth of a pixel is plenty.
  for (const name of ["d", "transform", "x", "y", "x1", "x2", "y1", "y2", "cx", "cy", "width", "height"]) {
    for (const element of svg.querySelectorAll(`[${name}]`)) {
      const text = element.getAttribute(name) ?? "";
      element.setAttribute(
        name,
        text.replace(/\d+\.\d{3,}(e-\d+)?/g, (long) => String(Number(Number(long).toFixed(2)))),
      );
    }
  }
  return svg;
}

function displayable(svg: DomElement, summary: string): Figure {
  // linkedom's outerHTML calls toString, so the markup has to come from the method that is about to be replaced.
  const inherited = (svg as object).toString.bind(svg);
  const markup = inherited().startsWith("<") ? inherited : (): string => svg.outerHTML;
  return Object.assign(svg, {
    toString: markup,
    [Symbol.for("Jupyter.display")]: () => ({ "image/svg+xml": markup(), "text/plain": summary }),
    [Symbol.for("nodejs.util.inspect.custom")]: () => `<svg> ${summary}`,
  });
}
