// Stieltjes' polynomial E, whose n + 1 zeros extend the n-point Gauss–Legendre rule, and P_n in the same form.
// The cosine series and the formulas for the weights are Szegő’s and Monegato’s.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { CosineSeries } from "./cosine-series";

/** Term j of a series over the one before, as two whole numbers. */
export type Ratio = readonly [number, number];

export function secondKindRatio(n: number, j: number): Ratio {
  return [(2 * j - 1) * (n + j), j * (2 * (n + j) + 1)];
}

export function legendreRatio(n: number, j: number): Ratio {
  return [(2 * j - 1) * (n - j + 1), j * (2 * (n - j) + 1)];
}

function timesRatio(term: DD, ratio: Ratio): DD {
  return dd.over(dd.times(term, ratio[0]), ratio[1]);
}

/** E, led by T_(n+1). Its coefficients are the reciprocal of the series of Legendre's function of the second kind. */
export function stieltjesSeries(n: number): CosineSeries {
  const count = Math.floor((n + 1) / 2);
  const secondKind = [dd.ONE];
  const c = [dd.ONE];
  for (let j = 1; j <= count; j++) {
    secondKind.push(timesRatio(secondKind[j - 1], secondKindRatio(n, j)));
    let total = 0;
    let error = 0;
    for (let i = 1; i <= j; i++) {
      const a = secondKind[i];
      const b = c[j - i];
      const product = a.hi * b.hi;
      const next = total + product;
      error += dd.sumError(total, product, next) + dd.productError(a.hi, b.hi, product) + (a.hi * b.lo + a.lo * b.hi);
      total = next;
    }
    c.push(dd.sum(-total, -error));
  }
  return halvedConstant(n + 1, c);
}

/** P_n (DLMF 18.5.11), divided by the constant 2^(2n+1)·n!²/(2n + 1)! that all Kronrod weights share. */
export function legendreSeries(n: number): CosineSeries {
  let central = dd.ONE;
  for (let j = 1; j <= n; j++) central = dd.over(dd.times(central, 2 * j - 1), 2 * j);
  const c = [dd.times(dd.mul(central, central), 2 * n + 1)];
  for (let j = 1; j <= n / 2; j++) c.push(timesRatio(c[j - 1], legendreRatio(n, j)));
  return halvedConstant(n, c);
}

/** Folding the exponentials e^(±ikθ) into cosines doubles every coefficient but the constant. */
function halvedConstant(degree: number, c: DD[]): CosineSeries {
  if (degree % 2 === 0) c[c.length - 1] = dd.scale(c[c.length - 1], 0.5);
  return new CosineSeries(degree, c);
}
