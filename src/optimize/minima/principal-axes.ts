import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { square } from "../vectors";
import { TINY } from "./line-search";

/** A unit vector to search along, and half of f″ that way: 0 if unknown. */
export interface Direction {
  vector: Float64Array;
  curvature: number;
}

/**
 * The principal axes of the quadratic for which the given directions are conjugate, the most curved first. Its inverse
 * Hessian is W·Wᵀ, where W has the columns vector/√curvature. The SVD of W avoids squaring the condition number.
 */
export function principalAxes(directions: readonly Direction[]): Direction[] {
  const widths = directions.map(({ curvature }) => 1 / Math.sqrt(Math.max(curvature, TINY)));
  const widest = Math.max(...widths);
  const columns = directions.map(({ vector }, j) => Array.from(vector, (entry) => entry * (widths[j] / widest)));
  const { leftSingularVectors, diagonal } = new SingularValueDecomposition(new Matrix(columns).transpose(), {
    computeRightSingularVectors: false,
  });
  return diagonal
    .map((singularValue, j) => ({
      vector: Float64Array.from(leftSingularVectors.getColumn(j)),
      curvature: Math.min(Math.max(1 / square(widest * singularValue), square(TINY)), 1 / square(TINY)),
    }))
    .sort((p, q) => q.curvature - p.curvature);
}
