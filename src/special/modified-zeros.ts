// The real zeros of I, K and their derivatives. I and −K′ are positive and I′ is too, while K falls from ∞ to 0. So only a
// negative order has one: a zero where its part of K is negative, and a minimum where that is positive.
import { zerosOfSlope } from "../iter/barrier/inner-extrema";
import { zeroBetween, zerosOfSolution } from "../iter/barrier/inner-zero";
import { endlessLeg, Route } from "../iter/route/route";
import { Sequence } from "../iter/route/sequence";
import * as wide from "../numeric/wide";
import type { System } from "../ode-pairs/pair";
import { type Modified, modifiedSolution } from "./modified-values";

export function modifiedZeros(modified: Modified, ofDerivative: boolean): Route {
  if (modified.kind === "K" || wide.sign(modified.partOfK) !== (ofDerivative ? 1 : -1)) return new Route([]);
  const { equation, tilt, stiffness, at, normalAt } = modifiedSolution({ ...modified, scaled: false });
  const nu = modified.order.hi;
  const extrema = ofDerivative ? { tilt, stiffness } : undefined;
  // y = I_ν and w = I_(ν−1) (DLMF 10.29.2).
  const system: System = { pair: [[-nu, 0], [0, 1], [nu - 1, 0], [0, 1]], equation, extrema }; // prettier-ignore
  // By ν + 2, I has outgrown K.
  const zero = zeroBetween(
    extrema ? zerosOfSlope(equation, extrema, at) : zerosOfSolution(equation, normalAt),
    0,
    nu + 2,
    -1,
  );
  return new Route([{ ...endlessLeg(new Sequence(system, zero, [zero])), last: 1 }]);
}
