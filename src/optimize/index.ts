// zerowalk/optimize: minima and nonlinear systems, without derivatives.
export { ConvergenceError } from "../numeric/errors";
export { minimize } from "./minima/minimize";
export type { MinimizeOptions, Minimum } from "./minima/types";
