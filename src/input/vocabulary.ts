// All that a formula may name, and its value in doubles.
import { csch, erf, factorial, gamma, lgamma, logarithm, mod, nthRoot, sech } from "./functions";

export const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, e: Math.E, tau: 2 * Math.PI };

export const ALIASES: Readonly<Record<string, string | undefined>> = {
  ln: "log",
  arcsin: "asin",
  arccos: "acos",
  arctan: "atan",
};

export type Operation = (...values: number[]) => number;

/** The fewest and the most arguments of each function, and its value. */
export const FUNCTIONS: Readonly<Record<string, readonly [least: number, most: number, evaluate: Operation]>> = {
  exp: [1, 1, Math.exp],
  expm1: [1, 1, Math.expm1],
  log: [1, 2, logarithm],
  log1p: [1, 1, Math.log1p],
  log2: [1, 1, Math.log2],
  log10: [1, 1, Math.log10],
  pow: [2, 2, Math.pow],
  sqrt: [1, 1, Math.sqrt],
  cbrt: [1, 1, Math.cbrt],
  nthRoot: [2, 2, nthRoot],
  hypot: [2, Infinity, Math.hypot],

  sin: [1, 1, Math.sin],
  cos: [1, 1, Math.cos],
  tan: [1, 1, Math.tan],
  sec: [1, 1, (x) => 1 / Math.cos(x)],
  csc: [1, 1, (x) => 1 / Math.sin(x)],
  cot: [1, 1, (x) => 1 / Math.tan(x)],
  asin: [1, 1, Math.asin],
  acos: [1, 1, Math.acos],
  atan: [1, 1, Math.atan],
  atan2: [2, 2, Math.atan2],

  sinh: [1, 1, Math.sinh],
  cosh: [1, 1, Math.cosh],
  tanh: [1, 1, Math.tanh],
  sech: [1, 1, sech],
  csch: [1, 1, csch],
  coth: [1, 1, (x) => 1 / Math.tanh(x)],
  asinh: [1, 1, Math.asinh],
  acosh: [1, 1, Math.acosh],
  atanh: [1, 1, Math.atanh],

  abs: [1, 1, Math.abs],
  sign: [1, 1, Math.sign],
  floor: [1, 1, Math.floor],
  ceil: [1, 1, Math.ceil],
  round: [1, 1, (x) => Math.sign(x) * Math.round(Math.abs(x))],
  mod: [2, 2, mod],
  min: [2, Infinity, Math.min],
  max: [2, Infinity, Math.max],

  erf: [1, 1, erf],
  gamma: [1, 1, gamma],
  lgamma: [1, 1, lgamma],
  factorial: [1, 1, factorial],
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
