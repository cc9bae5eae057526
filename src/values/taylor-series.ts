// The Taylor series of a function about the centre of a cell, from its value and slope there and its own equation.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import { stateOf } from "../ode-pairs/continuation";
import { about, inStep } from "../ode-pairs/equation";
import type { Solution } from "./solution";

/** f(centre + t·half) = 2^exponent·Σ aⱼ·t^j. The first few terms are in double-double. */
export interface TaylorSeries {
  readonly first: DD[];
  readonly rest: number[];
  readonly exponent: number;
}

/** A cell needs `count` terms, and the first four in double-double. One for a derivative needs one more of each. */
export function taylorSeries(
  { equation, tilt, stiffness, at }: Solution,
  centre: number,
  half: number,
  count: number,
  derivatives: number,
): TaylorSeries {
  const x = dd.from(centre);
  const { u, slope } = at(x);
  const [start, exponent] = stateOf(x, { u, slope: wide.times(slope, dd.from(half)) });
  const first = [start.u, start.slope];
  const rest: number[] = [];
  if (count + derivatives === 2) return { first, rest, exponent };

  // In t, the equation reads g·v = r·f and g·f̈ = k·ḟ − v, which give v and b = f̈ one term at a time.
  const { sigma } = equation;
  const { r0, r1, r2, g1, g2 } = inStep({ R: stiffness, sigma }, x, half);
  const perSigma = dd.div(dd.from(2 * half), about(sigma, x)[0]);
  const k0 = dd.mul(about(tilt, x)[0], perSigma);
  const k1 = dd.scale(dd.mul(tilt[1], perSigma), half);

  // A name's digit counts the terms back from the one in hand.
  // prettier-ignore
  let a1 = dd.ZERO, a2 = a1, v1 = a1, v2 = a1, b1 = a1, b2 = a1, j = 0;
  for (; j + 2 < Math.min(count, 4) + derivatives; j++) {
    const a0 = first[j];
    const v0 = dd.sub(dd.add(dd.dot(r0, a0, r1, a1), dd.mul(r2, a2)), dd.dot(g1, v1, g2, v2));
    const b0 = dd.sub(
      dd.dot(k0, dd.times(first[j + 1], j + 1), k1, dd.scale(a0, j)),
      dd.add(v0, dd.dot(g1, b1, g2, b2)),
    );
    first.push(dd.over(b0, (j + 1) * (j + 2)));
    // prettier-ignore
    { a2 = a1; a1 = a0; v2 = v1; v1 = v0; b2 = b1; b1 = b0; }
  }
  // The same in plain doubles.
  // prettier-ignore
  for (let next = first[j + 1].hi, A0 = first[j].hi, A1 = a1.hi, A2 = a2.hi, V1 = v1.hi, V2 = v2.hi, B1 = b1.hi, B2 = b2.hi; j + 2 < count + derivatives; j++) {
    const V0 = r0.hi * A0 + r1.hi * A1 + r2.hi * A2 - g1.hi * V1 - g2.hi * V2;
    const B0 = k0.hi * next * (j + 1) + k1.hi * A0 * j - V0 - g1.hi * B1 - g2.hi * B2;
    A2 = A1; A1 = A0; A0 = next; V2 = V1; V1 = V0; B2 = B1; B1 = B0;
    rest.push((next = B0 / ((j + 1) * (j + 2))));
  }
  return { first, rest, exponent };
}
