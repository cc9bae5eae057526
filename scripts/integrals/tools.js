// What the closed forms share: seeded draws, and functions good to a few ulps.
import { besselJ, besselY } from "zerowalk";

const { abs, cos, exp, hypot, imul, PI, round, sin, sqrt } = Math;

/** Seeded draws. A `step` is a multiple of 1/64, so that sums of orders and exponents are exact. */
export function drawsFrom(seed) {
  let counter = imul(seed, 0x2545f491);
  // A counter passed through a multiply-and-shift hash.
  const bits = () => {
    let z = (counter = (counter + 0x9e3779b9) | 0);
    z = imul(z ^ (z >>> 16), 0x85ebca6b);
    z = imul(z ^ (z >>> 13), 0xc2b2ae35);
    return (z ^ (z >>> 16)) >>> 0;
  };
  const unit = () => (bits() + bits() / 2 ** 32) / 2 ** 32;
  const real = (lo, hi) => lo + (hi - lo) * unit();
  const integer = (lo, hi) => lo + (bits() % (hi - lo + 1));
  const step = (lo, hi) => round(64 * real(lo, hi)) / 64;
  return {
    real,
    integer,
    step,
    size: (lo, hi) => lo * (hi / lo) ** unit(),
    pick: (...choices) => choices[integer(0, choices.length - 1)],
    order: (most) => (unit() < 0.6 ? integer(0, most) : step(0, most)),
  };
}

/** B₂ₖ/(2k(2k − 1)), the coefficients of Stirling's series. From x = 12 on, the next term is below 2e-18. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];

/** Γ(x) to a few ulps, where x + 12 is exact. It takes no logarithm, which would cost digits. */
export function gamma(x) {
  let product = 1;
  for (; x < 12; x++) product *= x;
  const series = STIRLING.reduceRight((sum, c) => sum / (x * x) + c, 0) / x;
  return (sqrt(2 * PI) * x ** (x - 0.5) * exp(-x) * exp(series)) / product;
}

export const sinPi = (x) => (round(x) % 2 === 0 ? 1 : -1) * sin(PI * (x - round(x)));
export const cosPi = (x) => sinPi(x + 0.5);

/** a·b and its rounding error, by Dekker's splitting. At a phase of 1e8, that error is in the eighth digit. */
function product(a, b) {
  const high = (x) => 134217729 * x - (134217729 * x - x);
  const [p, ah, bh] = [a * b, high(a), high(b)];
  return [p, ah * bh - p + ah * (b - bh) + (a - ah) * bh + (a - ah) * (b - bh)];
}

/** The cosine and sine of the exact product ω·x. */
export function phase(w, x) {
  const [hi, lo] = product(w, x);
  return [cos(hi) * cos(lo) - sin(hi) * sin(lo), sin(hi) * cos(lo) + cos(hi) * sin(lo)];
}

/** factor·C_ν(ω·x) at the exact product, for C = J or Y. Its scale is the height of the swings. */
export function besselTerm(factor, family, nu, w, x) {
  const [z, lo] = product(w, x);
  const value = family(nu)(z);
  const corrected = value * cos(lo) + sin(lo) * ((nu / z) * value - family(nu + 1)(z));
  const height = z > nu ? hypot(besselJ(nu)(z), besselY(nu)(z)) : abs(value);
  return { truth: factor * corrected, scale: abs(factor) * height };
}

/** A closed form that is a sum. Its `scale`, the sum of the terms' sizes, is what its rounding is relative to. */
export function sum(...terms) {
  const parts = terms.map((term) => (typeof term === "number" ? { truth: term, scale: abs(term) } : term));
  return parts.reduce((p, q) => ({ truth: p.truth + q.truth, scale: p.scale + q.scale }));
}

/** factor·e^(−z), which magnifies the rounding of z. */
export const decayed = (factor, z) => ({ truth: factor * exp(-z), scale: abs(factor) * exp(-z) * (1 + z / 4) });
