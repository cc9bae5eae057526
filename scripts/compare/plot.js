import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";

const COLOURS = { zerowalk: "#2455c3", GSL: "#d1421a", Boost: "#1d8a5b", SciPy: "#9350b8" };
const COLUMNS = 5;

/** An SVG file with a panel for each job. */
export function plotTimeAgainstError(rows) {
  const jobs = [...new Set(rows.map(({ job }) => job))];
  const panel = {
    fx: ({ job }) => jobs.indexOf(job) % COLUMNS,
    fy: ({ job }) => Math.floor(jobs.indexOf(job) / COLUMNS),
  };
  const point = { ...panel, x: "ms", y: "ulp", fill: ({ library }) => COLOURS[library] };
  const of = (...libraries) => rows.filter(({ library }) => libraries.includes(library));
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 900,
    height: 520,
    marginLeft: 46,
    marginTop: 32,
    marginBottom: 42,
    grid: true,
    style: { background: "white", color: "#222", fontSize: "11px" },
    x: { type: "log", domain: [6e-5, 3e3], ticks: [0.001, 0.1, 10, 1000], tickFormat: String, label: "Time (ms)" },
    y: {
      type: "log",
      domain: [0.01, 1e12],
      ticks: [1, 1e3, 1e6, 1e9],
      tickFormat: (y) => (y === 1 ? "1" : `1e${Math.round(Math.log10(y))}`),
      label: "Worst error (ulp)",
    },
    fx: { axis: null, padding: 0.08 },
    fy: { axis: null, padding: 0.06 },
    marks: [
      Plot.frame({ stroke: "#bbb" }),
      Plot.dot(rows, { ...point, r: 4, stroke: "white", strokeWidth: 0.75 }),
      Plot.text(of("zerowalk"), { ...point, text: "library", dy: 12, fontWeight: "bold" }),
      Plot.text(of("GSL"), { ...point, text: "library", dx: -5, dy: -11 }),
      Plot.text(of("Boost"), { ...point, text: "library", dy: -11 }),
      Plot.text(of("SciPy"), { ...point, text: "library", dx: 6, dy: -5, textAnchor: "start" }),
      Plot.text(of("zerowalk"), { ...panel, text: "job", frameAnchor: "top", dy: 6, fontWeight: "bold" }),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${svg.outerHTML}\n`;
}
