// zerowalk/optimize: minima and nonlinear systems, without derivatives.
export { ConvergenceError } from "../numeric/errors";
export { minimize } from "./minima/minimize";
export { minimizeGlobal } from "./minima/minimize-global";
export { minimizePraxis } from "./minima/minimize-praxis";
export type { GlobalOptions, MinimizeOptions, Minimum, PraxisOptions } from "./minima/types";
export { solveSystem } from "./systems/solve-system";
export type { Solution, SystemEquations, SystemMethod, SystemOptions, SystemStep } from "./systems/types";
