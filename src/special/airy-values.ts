// The values of Ai and Bi. Far out they are Bessel functions of order ⅓ in ζ = ⅔·|x|^(3/2) (DLMF 9.6, 9.7).
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { toFixed, toWide } from "../numeric/big-fixed";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { turnsOf } from "../numeric/sine";
import * as wide from "../numeric/wide";
import { continuation } from "../ode-pairs/continuation";
import type { Equation } from "../ode-pairs/equation";
import { exponential, multiplied, seriesAtInfinity, type Wave } from "../ode-pairs/wave";
import { type Solution, solutionOf } from "../values/solution";
import { hankelBasis } from "./bessel-values";
import { hankelNumerators } from "./modified-values";

export function airyEquation<T>({ from }: Arithmetic<T>): Equation<T> {
  return { R: [from(0), from(-1), from(0)], sigma: [from(1), from(0), from(0)] };
}

/** Here ζ is 29, where Hankel's expansions hold. */
const FAR = 12.375;

export function airySolution(kind: "Ai" | "Bi"): Solution {
  const equation = airyEquation(DOUBLE_DOUBLE);
  // Each is continued the way in which it grows.
  const direction = kind === "Ai" ? -1 : 1;
  let between: ((x: DD) => Wave) | undefined;
  const at = (x: DD): Wave => {
    if (Math.abs(x.hi) >= FAR) return farOut(kind, x);
    return (between ??= continuation(equation, -direction * FAR, farOut(kind, dd.from(-direction * FAR)), direction))(
      x,
    );
  };
  return solutionOf(equation, at);
}

function farOut(kind: "Ai" | "Bi", x: DD): Wave {
  const third = dd.over(dd.ONE, 3);
  const point = wide.from(x);
  const root = wide.sqrt(wide.from(dd.abs(x)));
  const zeta = wide.times(wide.mul(wide.from(dd.abs(x)), root), dd.scale(third, 2));
  const rate = kind === "Ai" ? -1 : 1;
  // A wave in ζ, of unit size, over √π·|x|^¼. Where Ai dies away it has half that size.
  const inX = ({ u, slope }: Wave, size: number): Wave =>
    multiplied(
      { u, slope: wide.mul(slope, x.hi < 0 ? wide.neg(root) : root) },
      {
        value: wide.div(wide.fromNumber(size), wide.sqrt(wide.times(root, dd.PI))),
        rate: wide.div(wide.fromNumber(-0.25), point),
      },
    );
  if (x.hi > 0) {
    const sum = inX(seriesAtInfinity(hankelNumerators(third), undefined, rate / 2, zeta), kind === "Ai" ? 0.5 : 1);
    return multiplied(sum, { value: exponential(zeta, rate).value, rate: wide.times(root, dd.from(rate)) });
  }
  // The phase is ζ + π/4, which is a twelfth of a turn ahead of that of J.
  const angle = dd.add(turnsOfZeta(dd.neg(x), wide.toDD(zeta)), dd.scale(third, 0.25));
  const { F, G } = hankelBasis(third, wide.toDD(zeta), angle);
  return inX(kind === "Ai" ? F : G, 1);
}

/** Beyond 1e10 radians, the rounding of ζ to double-double would show. Newton's step on 9ζ² = 4s³ restores it. */
function turnsOfZeta(s: DD, zeta: DD): DD {
  if (zeta.hi < 1e10) return turnsOf(zeta);
  const bits = 128;
  const [S, Z] = [s, zeta].map(({ hi, lo }) => toFixed(hi, bits) + toFixed(lo, bits));
  const residual = wide.toNumber(toWide(4n * S ** 3n - ((9n * Z * Z) << BigInt(bits)), 3 * bits));
  return dd.add(turnsOf(zeta), turnsOf(dd.from(residual / (18 * zeta.hi))));
}
