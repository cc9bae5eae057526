import type { Cut } from "../cut";

const SQRT3 = 1.7320508075688772;

/**
 * Replaces the cut's level by the t from 0 to 1 at which 3t² − 2t³ equals it. Any cubic with two turning points has
 * this shape between them. Unlike the usual trisection of an arccosine, this form keeps the digits of a small t.
 */
export function invertSmoothstep(cut: Cut): void {
  const sine = Math.sin(Math.asin(Math.sqrt(Math.min(Math.max(cut.level, 0), 1))) / 3);
  cut.level = sine * (sine + SQRT3 * Math.sqrt(1 - sine * sine));
}
