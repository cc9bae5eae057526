// Cells for a function that varies slowly although its equation has another solution that varies fast, as e^x·K does.
// Taylor's recurrence would bring that other solution in, so these cells interpolate values.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import { frequencySquared, valueAt } from "../ode-pairs/equation";
import { smoothRadius } from "../ode-pairs/modulus";
import { Cell } from "./cell";
import { MAX_PHASE, MAX_REACH, type Source } from "./layout";
import type { Solution } from "./solution";

/** Chebyshev's extreme points, as multiples of 1/128, with the ends first. */
const NODES = [-128, 128, 0, -87, 87, -48, 48, -115, 115, -24, 24, -125, 125, -68, 68];
/** A Taylor cell is the cheaper, unless it would be this many factors of e short of the interval. */
const LEAST_DECAY = 4;
/** The last divided difference, beside the value. The error is about 2^−13 of it. */
const TOLERANCE = 1e-16;

export function withInterpolation(source: Source, { equation, tilt }: Solution): Source {
  const cellAt = (centre: number, half: number): Cell | undefined => {
    const decay = half * Math.sqrt(-frequencySquared(equation, centre));
    const growth = half * Math.abs(valueAt(tilt, centre) / valueAt(equation.sigma, centre));
    const isSlow = decay >= LEAST_DECAY && Math.abs(decay - growth) <= MAX_PHASE + 1e-15 * decay;
    const cell = isSlow && half <= 2 * MAX_REACH * smoothRadius(equation, centre) && interpolate(source, centre, half);
    return cell || source.cellAt(centre, half);
  };
  return { at: source.at, cellAt };
}

/** Newton's form, if it converges. */
function interpolate({ at }: Source, centre: number, half: number): Cell | undefined {
  const nodes = NODES.map((node) => node / 128);
  const terms: DD[] = [];
  let exponent = 0;
  for (const [i, t] of nodes.entries()) {
    const value = at(dd.sum(centre, t * half));
    if (i === 0) ({ exponent } = value);
    if (!(Math.abs(value.exponent - exponent) <= 2)) return undefined;
    terms.push(terms.reduce((rest, term, j) => dd.over(dd.sub(rest, term), t - nodes[j]), wide.toDD(value, -exponent)));
  }
  if (terms.slice(-2).some((term, i) => Math.abs(term.hi) > (i ? 1 : 64) * TOLERANCE)) return undefined;
  for (let i = terms.length - 2; i >= 0; i--) {
    for (let j = i; j < terms.length - 1; j++) terms[j] = dd.sub(terms[j], dd.times(terms[j + 1], nodes[i]));
  }
  return new Cell(centre, half, { first: terms.slice(0, 4), rest: terms.slice(4).map((term) => term.hi), exponent });
}
