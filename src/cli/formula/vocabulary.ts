// All that a formula may name. Nothing else in mathjs can be reached.

export const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, e: Math.E, tau: 2 * Math.PI };

export const ALIASES: Readonly<Record<string, string | undefined>> = {
  ln: "log",
  arcsin: "asin",
  arccos: "acos",
  arctan: "atan",
};

type Arity = readonly [least: number, most: number];

function taking(arity: Arity, names: string): Record<string, Arity> {
  return Object.fromEntries(names.split(" ").map((name) => [name, arity]));
}

/** The functions that mathjs also computes to any precision. */
export const ELEMENTARY = {
  ...taking([1, 1], "sin cos tan sec csc cot asin acos atan sinh cosh tanh sech csch coth asinh acosh atanh"),
  ...taking([1, 1], "exp log2 log10 sqrt cbrt abs"),
  ...taking([1, 2], "log"),
  ...taking([2, 2], "pow atan2"),
};

export const FUNCTIONS = {
  ...ELEMENTARY,
  ...taking([1, 1], "expm1 log1p sign floor ceil round erf gamma lgamma factorial"),
  ...taking([2, 2], "mod nthRoot"),
  ...taking([2, Infinity], "min max hypot"),
};

export type Operation = (...values: number[]) => number;

/**
 * Operations on plain doubles, by mathjs's names. Its own comparisons and roundings forgive a relative 1e-12, which
 * would move a jump or a kink by thousands of doubles.
 */
export const EXACT: Readonly<Record<string, Operation | undefined>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  pow: (a, b) => a ** b,
  unaryMinus: (a) => -a,
  unaryPlus: (a) => a,
  mod: (a, b) => (a % b === 0 || a < 0 === b < 0 ? a % b : (a % b) + b),
  floor: Math.floor,
  ceil: Math.ceil,
  round: (a) => Math.sign(a) * Math.round(Math.abs(a)),
  min: Math.min,
  max: Math.max,
  hypot: Math.hypot,
  smaller: (a, b) => Number(a < b),
  smallerEq: (a, b) => Number(a <= b),
  larger: (a, b) => Number(a > b),
  largerEq: (a, b) => Number(a >= b),
  equal: (a, b) => Number(a === b),
  unequal: (a, b) => Number(a !== b),
  and: (a, b) => Number(a !== 0 && b !== 0),
  or: (a, b) => Number(a !== 0 || b !== 0),
  not: (a) => Number(a === 0),
};
