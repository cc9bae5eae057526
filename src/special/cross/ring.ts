// The eigenvalue problem behind a cross product. With D = r·d/dr, a solution of D²u = (ν² − x²r²)·u starts from
// u = −β and Du = α at the inner wall r = 1, and so meets that wall's condition αu + β·Du = 0. The residual is what is
// left of the outer wall's condition at r = λ. It is π/2 times the cross product, and an entire function of x².
import type { DD } from "../../numeric/double-double";
import type { Wide } from "../../numeric/wide";

/** The operator α + β·D. β is 0 for Dirichlet's wall, and otherwise −1 inside and 1 outside. */
export interface Condition {
  readonly alpha: DD;
  readonly beta: number;
}

export interface Ring {
  readonly nu: number;
  readonly lambda: number;
  readonly inner: Condition;
  readonly outer: Condition;
}

/** The residual U at one x. */
export interface Residual {
  readonly value: Wide;
  /** x·U′ − p·U, for the power p that was asked for. That is the slope of U/xᵖ, times xᵖ⁺¹. */
  readonly slope: Wide;
}
