// The modified Bessel functions I and K (DLMF 10.25). Their equation is a barrier all the way.
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { checkBetween, checkFlag, checkOptions } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { turnedByPi } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { DIFFERENTIATION } from "../values/differentiation";
import { withInterpolation } from "../values/interpolation";
import { sourceOf } from "../values/layout";
import { type Domain, Table, untabulated } from "../values/table";
import { MAX_ORDER } from "./limits";
import { type Modified, modifiedBend, modifiedSolution } from "./modified-values";
import { modifiedZeros } from "./modified-zeros";
import { refuseZeros, secondDerivative, VALUES_ONLY } from "./no-zeros";
import { regularBend, regularSlope } from "./radial-derivative";

export interface ModifiedBesselOptions {
  /** Takes out the exponential: e^(−|x|)·I, or e^x·K. The default is false. */
  readonly scaled?: boolean;
}

/**
 * The modified Bessel function of the first kind, I_ν, for any real order with |ν| ≤ 1e7. It has one positive zero for
 * ν between −2 and −1, −4 and −3 and so on, and none otherwise.
 *
 * @example
 * besselI(0)(1); // 1.2660658777520084
 * besselI(2.5, { scaled: true })(900); // e^(−900)·I
 */
export function besselI(nu: number, options?: ModifiedBesselOptions): Family;
export function besselI(nu: number, options?: unknown, ...extra: unknown[]): Family {
  return modifiedMember("I", nu, options, extra);
}

/**
 * The modified Bessel function of the second kind, K_ν, for any real order with |ν| ≤ 1e7. It has no real zero.
 *
 * @example
 * besselK(0)(1); // 0.42102443824070834
 * besselK(2.5, { scaled: true })(900); // e^900·K
 */
export function besselK(nu: number, options?: ModifiedBesselOptions): Family;
export function besselK(nu: number, options?: unknown, ...extra: unknown[]): Family {
  return modifiedMember("K", nu, options, extra);
}

function modifiedMember(kind: "I" | "K", nu: number, options: unknown, extra: unknown[]): Family {
  const name = kind === "I" ? "besselI" : "besselK";
  checkNoArgument(name, [nu], typeof options === "number" ? [options] : extra);
  checkBetween(name, "nu", nu, -MAX_ORDER, MAX_ORDER);
  const scaled = checkFlag(name, "scaled", checkOptions(name, options, ["scaled"]).scaled);
  return familyMember(name, scaled ? [nu, "{ scaled: true }"] : [nu], () =>
    modifiedBehaviour(kind, dd.from(nu), scaled),
  );
}

export function modifiedBehaviour(kind: "I" | "K", nu: DD, scaled: boolean): Behaviour {
  const order = dd.abs(nu);
  // I_(−ν) = I_ν + (2/π)·sin(νπ)·K_ν (DLMF 10.27.2).
  const partOfK = (): Wide =>
    kind === "K" ? wide.from(dd.scale(dd.PI, 0.5)) : nu.hi < 0 ? turnedByPi(order).sin : wide.ZERO;
  const modified = (): Modified => ({ kind, order, scaled, partOfK: partOfK() });
  const table =
    (derivatives: 0 | 1): Behaviour["values"] =>
    (label) => {
      const own = modified();
      const solution = modifiedSolution(own);
      const source = sourceOf(solution, derivatives ? DIFFERENTIATION : undefined);
      return new Table(label, scaled ? withInterpolation(source, solution) : source, domainOf(own, derivatives));
    };
  return {
    positiveOnly: true,
    zeros: () => modifiedZeros(modified(), false),
    values: table(0),
    derivative: () => ({
      positiveOnly: true,
      zeros:
        scaled && kind === "I"
          ? refuseZeros(` is the derivative of a scaled I${VALUES_ONLY}`)
          : () => modifiedZeros(modified(), true),
      values: table(1),
      derivative: () =>
        secondDerivative((label) => untabulated(modifiedBend(modified()), label, domainOf(modified(), 2))),
    }),
  };
}

/** Scaled, I has a corner at 0 if it is real on both sides. Its derivatives there are those from the right. */
function domainOf({ kind, order, scaled, partOfK }: Modified, derivatives: 0 | 1 | 2): Domain {
  const n = order.hi;
  const singular = wide.sign(partOfK);
  const [value, slope, bend] = [n ? 0 : 1, regularSlope(n, false), n ? regularBend(n, false) : 0.5];
  const regular = scaled
    ? [value, slope - value, Number.isFinite(bend) ? bend - 2 * slope + value : bend]
    : [value, slope, bend];
  const atOrigin = singular ? singular * (derivatives % 2 ? -Infinity : Infinity) : regular[derivatives];
  const atInfinity = kind === "I" && !scaled ? Infinity : 0;
  const parity = singular || n % 1 ? 0 : (n + derivatives) % 2 ? -1 : 1;
  const limitAt = (x: number): number | undefined => (x === 0 ? atOrigin : x === Infinity ? atInfinity : undefined);
  return { lower: parity ? -Infinity : 0, upper: Infinity, parity, limitAt };
}
