// The entry for browsers, which draws in the page's own document.
export type { Figure, PlotOptions, ScaledPlotOptions } from "./types";
export { type PlottedRule, plotRule } from "./plot-rule";
export { plotWalk } from "./plot-walk";
export { plotZeros } from "./plot-zeros";
