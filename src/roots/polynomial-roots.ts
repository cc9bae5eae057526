import { checkFinite, checkNoMore, isList, show } from "../numeric/checks";
import { ConvergenceError } from "../numeric/errors";
import { converge, startingPoints } from "./polynomial/aberth";
import { discsAround, movedTo, type PolynomialRoot, symmetrized } from "./polynomial/discs";
import { ExactPolynomial } from "./polynomial/exact";
import { modulus, Polynomial } from "./polynomial/horner";

export type { PolynomialRoot };

/** The work grows as its square. */
const MAX_DEGREE = 2000;

/**
 * Every complex root of a real polynomial of degree up to 2000, sorted by real and then imaginary part, and as often as
 * its multiplicity. The exact roots can be paired with them one to one, each within its `radius`.
 *
 * @param coefficients Constant term first. A BigInt counts exactly, whatever its size.
 * @example
 * polynomialRoots([-2, 1, -2, 1]); // −i, i and 2, the roots of x³ − 2x² + x − 2
 */
export function polynomialRoots(coefficients: ArrayLike<number | bigint>): PolynomialRoot[];
export function polynomialRoots(coefficients: unknown, ...extra: unknown[]): PolynomialRoot[] {
  const all = checkCoefficients(coefficients);
  checkNoMore("polynomialRoots", extra, "polynomialRoots([a0, a1, a2]) for a0 + a1·x + a2·x²");
  const atOrigin = all.findIndex((c) => !isZero(c));
  const rest = all.slice(atOrigin);
  const polynomial = rest.every((c) => typeof c === "number") ? new Polynomial(rest) : new ExactPolynomial(rest);

  const points = startingPoints(polynomial);
  // Each start is within a factor of the degree of its roots' size.
  if (!points.map(({ re, im }) => modulus(re, im)).every((size) => size > 5e-301 && size < 2e300)) {
    throw new RangeError(
      `polynomialRoots: coefficients ${show(coefficients)} give a root whose size is not from 1e-300 to 1e300; scale x`,
    );
  }
  converge(polynomial, points, false);
  const converged = converge(polynomial, points, true);

  const roots = symmetrized(discsAround(polynomial, points).map(snapToImaginaryAxis));
  // So that the bound also holds against the exact root once that is rounded.
  for (const root of roots) root.radius += Number.EPSILON * modulus(root.re, root.im);
  for (let k = 0; k < atOrigin; k++) roots.push({ re: 0, im: 0, radius: 0 });
  roots.sort((a, b) => a.re - b.re || a.im - b.im);
  if (converged) return roots;
  throw new ConvergenceError(
    "polynomialRoots: some roots were still moving at the limit of sweeps; the radii in result still hold",
    roots,
  );
}

function isZero(coefficient: unknown): boolean {
  return coefficient === 0 || coefficient === 0n;
}

/** Without the zeros at the end. */
function checkCoefficients(value: unknown): (number | bigint)[] {
  if (!isList(value)) {
    throw new TypeError(
      `polynomialRoots: coefficients must be an array of numbers, constant term first, but got ${show(value)}`,
    );
  }
  let length = value.length;
  while (length > 0 && isZero(value[length - 1])) length--;
  if (length === 0) {
    throw new RangeError(`polynomialRoots: coefficients must hold a number other than 0, but got ${show(value)}`);
  }
  if (length > MAX_DEGREE + 1) {
    throw new RangeError(`polynomialRoots: coefficients give degree ${length - 1}, but the limit is ${MAX_DEGREE}`);
  }
  return Array.from({ length }, (_, k) => {
    const c = value[k];
    return typeof c === "bigint" ? c : checkFinite("polynomialRoots", `coefficients[${k}]`, c);
  });
}

/** A real part at the level of the compensated sum's rounding is 0, as for x² + 1. */
function snapToImaginaryAxis(root: PolynomialRoot): PolynomialRoot {
  return Math.abs(root.re) < 1e-29 * Math.abs(root.im) ? movedTo(root, { re: 0, im: root.im }) : root;
}
