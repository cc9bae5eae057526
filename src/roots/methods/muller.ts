import type { Bracket } from "../bracket";
import { parabolaZero } from "./interpolation";
import { BISECT } from "./method";

/**
 * Suhadolnik, "Superlinear bracketing method for solving nonlinear equations": the midpoint, then zeros of parabolas.
 * His three points, the newest and the bracket that it was chosen in, are our a, b and d.
 */
export function muller(bracket: Bracket): number {
  return Number.isNaN(bracket.d) ? BISECT : parabolaZero(bracket);
}
