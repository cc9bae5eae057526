// All that a formula may name, and its value in doubles.
import { csch, erf, erfc, factorial, gamma, lgamma, logarithm, mod, nthRoot, sech } from "./functions";

export const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, e: Math.E, tau: 2 * Math.PI };

export type Operation = (...values: number[]) => number;

/** Names from NumPy, SciPy, mpmath and MATLAB. None has a second meaning there, as sinc and remainder do. */
// prettier-ignore
export const ALIASES: Readonly<Record<string, string | undefined>> = {
  arcsin: "asin", arccos: "acos", arctan: "atan", arctan2: "atan2", arcsinh: "asinh", arccosh: "acosh", arctanh: "atanh",
  ln: "log", power: "pow", fabs: "abs", absolute: "abs", minimum: "min", maximum: "max", gammaln: "lgamma", fac: "factorial",
};

const FROM_MATH = `exp expm1 log1p log2 log10 pow sqrt cbrt hypot abs sign floor ceil min max
  sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh`.split(/\s+/);

/** Each takes at least as many arguments as its `length`, and more only if `MOST_ARGUMENTS` says so. */
export const FUNCTIONS: Readonly<Record<string, Operation>> = {
  ...Object.fromEntries(FROM_MATH.map((name) => [name, Reflect.get(Math, name) as Operation])),
  ...{ nthRoot, mod, sech, csch, erf, erfc, gamma, lgamma, factorial },
  log: (x, ...base) => logarithm(x, ...base),
  sec: (x) => 1 / Math.cos(x),
  csc: (x) => 1 / Math.sin(x),
  cot: (x) => 1 / Math.tan(x),
  coth: (x) => 1 / Math.tanh(x),
  round: (x) => Math.sign(x) * Math.round(Math.abs(x)),
};

export const MOST_ARGUMENTS: Partial<Record<string, number>> = {
  log: 2,
  hypot: Infinity,
  min: Infinity,
  max: Infinity,
};

/** A comparison with NaN is NaN, or a formula that had overflowed to ∞/∞ would pass for false. */
function comparison(holds: (a: number, b: number) => boolean): Operation {
  return (a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(holds(a, b)));
}

export const COMPARISONS: Readonly<Record<string, Operation>> = {
  "<": comparison((a, b) => a < b),
  "<=": comparison((a, b) => a <= b),
  ">": comparison((a, b) => a > b),
  ">=": comparison((a, b) => a >= b),
  "==": comparison((a, b) => a === b),
  "!=": comparison((a, b) => a !== b),
};

export const OPERATORS: Readonly<Record<string, Operation>> = {
  ...COMPARISONS,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  implied: (a, b) => a * b,
  "/": (a, b) => a / b,
  negative: (a) => -a,
  positive: (a) => a,
  percent: (a) => a / 100,
};
