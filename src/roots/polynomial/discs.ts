// Error bounds for approximate roots, however they were found.
//
// With Weierstrass's corrections Wⱼ = p(zⱼ)/(aₙ·Π(zⱼ − zₖ)), Lagrange's formula reads
// p(z) = aₙ·Π(z − zⱼ)·(1 + Σ Wⱼ/(z − zⱼ)). So by Rouché's theorem, each connected part of the region where
// Σ |Wⱼ|/|z − zⱼ| ≥ 1 holds as many roots as points. A circle round zⱼ that avoids the region encloses zⱼ's part.
import { exponentOf, timesPowerOfTwo } from "../../numeric/bits";
import type { Complex } from "../../numeric/complex";
import { modulus, type Polynomial } from "./horner";

/** A root of a polynomial: re + i·im, to within `radius`. */
export interface PolynomialRoot {
  re: number;
  im: number;
  /** A bound on the distance to the exact root. */
  radius: number;
}

/** Covers the rounding of a sum or product of some thousand terms. */
const MARGIN = 1.000000001;

const distance = (a: Complex, b: Complex): number => modulus(a.re - b.re, a.im - b.im);

export function discsAround(polynomial: Polynomial, points: readonly Complex[]): PolynomialRoot[] {
  const centres = distinct(points);
  const corrections = centres.map((z) => correctionAt(polynomial, z, centres));
  return centres.map(({ re, im }, i) => {
    const distances = centres.map((other) => distance(centres[i], other));
    let radius = 1.25 * corrections[i];
    // The sum tends to 0, and the doubles have some 3600 such steps.
    while (radius < Infinity && !avoidsRegion(radius, distances, corrections)) radius *= 1.5;
    return movedTo({ re, im, radius }, points[i]);
  });
}

/** The points of a multiple root may have met on one double. */
function distinct(points: readonly Complex[]): Complex[] {
  const taken = new Set<string>();
  return points.map(({ re, im }) => {
    const nudge = 2 * Number.EPSILON * modulus(re, im);
    while (taken.has(`${re} ${im}`)) im += nudge;
    taken.add(`${re} ${im}`);
    return { re, im };
  });
}

/** A bound on |W|. */
function correctionAt(polynomial: Polynomial, z: Complex, centres: readonly Complex[]): number {
  const { degree, mantissas, exponents } = polynomial;
  const { value, noise, exponent } = polynomial.at(z, true);
  let product = Math.abs(mantissas[degree]);
  let productExponent = exponents[degree];
  for (const other of centres) {
    if (other === z) continue;
    const factor = distance(z, other);
    const excess = exponentOf(factor) + exponentOf(product);
    product *= timesPowerOfTwo(factor, -excess);
    productExponent += excess;
  }
  const size = (MARGIN * (modulus(value.re, value.im) + noise)) / product;
  return timesPowerOfTwo(size, exponent - productExponent) + Number.MIN_VALUE;
}

function avoidsRegion(radius: number, distances: readonly number[], corrections: readonly number[]): boolean {
  let total = 0;
  for (let j = 0; j < distances.length && total < 1; j++) {
    total += corrections[j] / Math.max(0, Math.abs(distances[j] - radius) - 4 * Number.EPSILON * distances[j]);
  }
  return total * MARGIN < 1;
}

/** A disc about another centre that holds the first. */
export function movedTo(root: PolynomialRoot, { re, im }: Complex): PolynomialRoot {
  return { re, im, radius: MARGIN * (root.radius + distance(root, { re, im })) };
}

/** Restores a real polynomial's symmetry: each root becomes real, or one of an exact pair of conjugates. */
export function symmetrized(roots: readonly PolynomialRoot[]): PolynomialRoot[] {
  const onAxis = (root: PolynomialRoot): PolynomialRoot => movedTo(root, { re: root.re, im: 0 });
  const result = roots.filter(({ im, radius }) => Math.abs(im) <= radius).map(onAxis);
  const upper = roots.filter(({ im, radius }) => im > radius).sort((a, b) => a.radius / a.im - b.radius / b.im);
  const lower = new Set(roots.filter(({ im, radius }) => -im > radius));
  for (const root of upper) {
    const mirror = { re: root.re, im: -root.im };
    let partner: PolynomialRoot | undefined;
    for (const other of lower) if (!partner || distance(other, mirror) < distance(partner, mirror)) partner = other;
    // In a cluster about the real axis, a root's mirror image may have been taken for real.
    if (!partner || distance(partner, mirror) > root.radius + partner.radius) {
      result.push(onAxis(root));
      continue;
    }
    lower.delete(partner);
    const radius = Math.max(root.radius, movedTo(partner, mirror).radius);
    result.push({ ...root, radius }, { ...mirror, radius });
  }
  return [...result, ...Array.from(lower, onAxis)];
}
