// The values of I and K, scaled or not.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { type Basis, exponential, multiplied, scaled, seriesAtInfinity, type Wave } from "../ode-pairs/wave";
import { solutionOf } from "../values/solution";
import { type BesselSolution, besselSolution, hankelFrom } from "./bessel-values";
import { besselBend } from "./radial-derivative";

/** I or K of an order of at least 0, where I may have partOfK·(2/π)·K added. For K itself, partOfK is π/2. */
export interface Modified {
  readonly kind: "I" | "K";
  readonly order: DD;
  readonly scaled: boolean;
  readonly partOfK: Wide;
}

/** The numerators of Hankel's series, which is in ±1/2x (DLMF 10.40.1, 10.40.2). */
export function hankelNumerators(order: DD): DD[] {
  return [dd.plus(order, 0.5), dd.sub(dd.HALF, order)];
}

/** F = √(πx/2)·I and G = √(2x/π)·K far out. */
function modifiedBasis(order: DD, x: DD): Basis {
  const point = wide.from(x);
  const [growing, dying] = [1, -1].map((rate) =>
    multiplied(seriesAtInfinity(hankelNumerators(order), undefined, rate / 2, point), exponential(point, rate)),
  );
  return { F: scaled(growing, wide.from(dd.HALF)), G: dying };
}

/** 1 for I, which grows like e^x, and −1 for K. */
function rateOf({ kind }: Modified): number {
  return kind === "I" ? 1 : -1;
}

/** The scaled function far out, where any part of K in I is lost in rounding: this constant times a series over √x. */
function farFactor(modified: Modified, x: Wide): Wide {
  const square = modified.kind === "I" ? dd.div(dd.HALF, dd.PI) : dd.scale(dd.PI, 0.5);
  return wide.sqrt(wide.div(wide.from(square), x));
}

export function modifiedSolution(modified: Modified): BesselSolution {
  const { kind, order, partOfK } = modified;
  const mixture = { cos: kind === "I" ? wide.ONE : wide.ZERO, sin: wide.neg(partOfK) };
  const {
    equation,
    tilt,
    at: unscaled,
    normalAt,
  } = besselSolution({ order, spherical: false, mixture }, modifiedBasis, -1);
  const rate = rateOf(modified);
  const [farFrom, numerators] = [hankelFrom(order), hankelNumerators(order)];
  const at = (x: DD): Wave => {
    const point = wide.from(x);
    if (x.hi < farFrom) return modified.scaled ? multiplied(unscaled(x), exponential(point, -rate)) : unscaled(x);
    const factor = { value: farFactor(modified, point), rate: wide.div(wide.fromNumber(-0.5), point) };
    const far = multiplied(seriesAtInfinity(numerators, undefined, rate / 2, point), factor);
    return modified.scaled ? far : multiplied(far, exponential(point, rate));
  };
  return { ...solutionOf(equation, at, tilt[0], dd.from(modified.scaled ? -rate : 0)), normalAt };
}

/** The second derivative, at x > 0. */
export function modifiedBend(modified: Modified): (x: number) => Wide {
  const { order, partOfK } = modified;
  const own = modifiedSolution(modified);
  const next = modifiedSolution({
    ...modified,
    order: dd.plus(order, 1),
    partOfK: modified.kind === "I" ? wide.neg(partOfK) : partOfK,
  });
  const rate = rateOf(modified);
  return (x) => {
    const point = wide.fromNumber(x);
    if (modified.scaled && x >= hankelFrom(order)) {
      // Any formula in lower derivatives would cancel, so the series is differentiated by terms.
      const { u } = seriesAtInfinity([...hankelNumerators(order), dd.from(2.5)], dd.HALF, rate / 2, point);
      return wide.div(wide.mul(wide.times(u, dd.from(0.75)), farFactor(modified, point)), wide.mul(point, point));
    }
    const { u, slope } = own.at(dd.from(x));
    if (modified.scaled && x > 1) {
      // The scaled function's own equation is x²·f″ + x·(1 ± 2x)·f′ − (ν² ∓ x)·f = 0.
      const onValue = wide.div(wide.from(dd.plus(dd.mul(order, order), -rate * x)), point);
      return wide.div(wide.sub(wide.mul(onValue, u), wide.times(slope, dd.sum(1, 2 * rate * x))), point);
    }
    // I′ = (ν/x)·I + I_(ν+1), and K′ = (ν/x)·K − K_(ν+1) (DLMF 10.29.2). The scale adds to that by the product rule.
    const bend = besselBend(order, x, u, wide.times(next.at(dd.from(x)).u, dd.from(-rate)), -1);
    return modified.scaled ? wide.sub(wide.sub(bend, u), wide.times(slope, dd.from(2 * rate))) : bend;
  };
}
