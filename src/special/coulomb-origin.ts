// How Coulomb's G is made of F and the other power at the origin, for the members where F's part is too small to measure.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exprel, log, sinCosPi } from "../numeric/elementary";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { KnownRatio } from "../ode-pairs/origin";

/** With ℓ and η below this, G is nearly cos x, and G′ can have a zero so near 0 that a phase good to 1e-21 is too rough. */
const NEARLY_FREE = 1e-3;
const EULER: DD = { hi: 0.5772156649015329, lo: -4.942915152430645e-18 };
/** ζ(2) to ζ(8): enough for log Γ(1 + z) to 1e-19·|z| within NEARLY_FREE. */
const ZETA = [
  1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337, 1.0173430619844492, 1.008349277381923,
  1.0040773561979444,
];

export function isNearlyFree(ell: number, eta: number): boolean {
  return Math.max(Math.abs(ell), Math.abs(eta)) <= NEARLY_FREE;
}

export function knownRatio(ell: number, eta: number): KnownRatio | undefined {
  if (ell < -0.75) return { constant: () => ratioAtOrigin(ell, eta) };
  return isNearlyFree(ell, eta) ? { constant: (x0) => finitePart(ell, eta, x0), logarithmicTerm: 1 } : undefined;
}

/** For ℓ < −½, G/F has the limit (e^(2πη) − cos 2πℓ)/sin 2πℓ at x = 0, from the connection of F_ℓ and F_(−ℓ−1). */
export function ratioAtOrigin(ell: number, eta: number): Wide {
  const { sin, cos } = sinCosPi(wide.from(dd.sum(ell, 1)));
  const piEta = dd.times(dd.PI, eta);
  const halfGrowth = wide.times(exprel(dd.scale(piEta, 2)), piEta);
  return wide.div(wide.add(halfGrowth, wide.mul(sin, sin)), wide.mul(sin, cos));
}

/**
 * That limit, continued to small ℓ, less the part of the logarithmic term that has the same pole at ℓ = 0. With the
 * normalising constant C (DLMF 33.2.5) it is tan πℓ + η/(ℓ·C₀²)·(2πℓ/sin 2πℓ − x₀^(−2ℓ)·C₀²/((ℓ + 1)·C²)). Both terms in
 * the bracket are written as e^(ℓ·rate), so that their difference over ℓ is smooth.
 */
function finitePart(ell: number, eta: number, x0: DD): Wide {
  // The series of log Γ(1 + z) (DLMF 5.7.3) and log(1 + z), over ℓ, from their second terms on. With z = ℓ + iη,
  // (zᵏ − (iη)ᵏ)/ℓ = re + i·im.
  let [reflection, rest] = [0, 0];
  let [re, im, pureRe, pureIm, power] = [1, 0, 1, 0, 1];
  ZETA.forEach((zeta, i) => {
    const k = i + 2;
    [pureRe, pureIm] = [-pureIm * eta, pureRe * eta];
    [re, im] = [re * ell - im * eta + pureRe, re * eta + im * ell + pureIm];
    power *= ell;
    const doubled = (2 << (k - 1)) * power;
    if (k % 2 === 0) reflection += (2 * zeta * doubled) / k;
    rest += ((k % 2 ? -1 : 1) * (2 * zeta * (doubled - re) - 2 * doubled + power)) / k;
  });
  const leading = dd.scale(dd.add(EULER, log(x0, 1)), -2);
  const rate = dd.plus(dd.plus(leading, 3), rest);
  const growthOver = (r: DD): Wide => wide.times(exprel(dd.times(r, ell)), r);
  const bracket = wide.sub(growthOver(dd.from(reflection)), growthOver(rate));
  const { sin, cos } = sinCosPi(wide.fromNumber(ell));
  // 1/C₀² = (e^(2πη) − 1)/(2πη).
  const coupling = wide.mul(wide.fromNumber(eta), exprel(dd.times(dd.PI, 2 * eta)));
  return wide.add(wide.div(sin, cos), wide.mul(coupling, bracket));
}
