// The closed forms of Yang and James, "Analytic relations for reconstructing piecewise linear interfaces in triangular
// and tetrahedral grids". The vertices have the levels 0 ≤ b ≤ 1, or 0 ≤ b ≤ c ≤ 1. Where the paper takes a root from
// 1, the difference is rationalised here, so that a small fraction keeps its digits.
import type { Cut } from "../cut";
import { invertSmoothstep } from "./smoothstep";
import { fractionBelow, type Tetrahedra } from "./truncation";

const WHOLE: Tetrahedra = { vertexCount: 4, bases: Int32Array.of(1, 2, 3), weights: Float64Array.of(1) };

export function triangleFraction(cut: Cut): void {
  const { level, levels } = cut;
  const b = levels[middleVertex(levels)];
  cut.fraction = level <= b ? (level * level) / b : (level - b + level * (1 - level)) / (1 - b);
}

export function triangleLevel(cut: Cut): void {
  const { fraction, levels } = cut;
  const b = levels[middleVertex(levels)];
  cut.level =
    fraction <= b
      ? Math.sqrt(fraction * b)
      : (fraction + b * (1 - fraction)) / (1 + Math.sqrt((1 - fraction) * (1 - b)));
}

export function tetrahedronFraction(cut: Cut): void {
  fractionBelow(WHOLE, cut);
}

export function tetrahedronLevel(cut: Cut): void {
  const { fraction, levels } = cut;
  const upperOfLows = Math.max(Math.min(levels[0], levels[1]), Math.min(levels[2], levels[3]));
  const lowerOfHighs = Math.min(Math.max(levels[0], levels[1]), Math.max(levels[2], levels[3]));
  const b = Math.min(upperOfLows, lowerOfHighs);
  const c = Math.max(upperOfLows, lowerOfHighs);
  if (fraction * c < b * b) {
    // One vertex is below the plane.
    cut.level = Math.cbrt(fraction * b * c);
  } else if (b === c || fraction * (1 - b) >= c - b + c * (1 - c)) {
    // One is above it.
    const root = Math.cbrt((1 - fraction) * (1 - b) * (1 - c));
    cut.level = (fraction + (1 - fraction) * (b + (1 - b) * c)) / (1 + root + root * root);
  } else {
    // Two and two: c·fraction = b² + 3bt + 3t² − kt³ for t = level − b. It turns at `foot`, and again `width` higher.
    const k = (c + 1 - b) / ((c - b) * (1 - b));
    const root = Math.sqrt(1 + k * b);
    const foot = (b * root) / (1 + root);
    const width = (2 * root) / k;
    cut.level = (fraction * c - foot * foot) / (root * width * width);
    invertSmoothstep(cut);
    cut.level = Math.min(Math.max(foot + width * cut.level, b), c);
  }
}

/** The vertex of a triangle that is left when one at level 0 and one at level 1 are set aside. */
function middleVertex(levels: Float64Array): number {
  const lowest = levels[0] === 0 ? 0 : levels[1] === 0 ? 1 : 2;
  const highest = levels[0] === 1 ? 0 : levels[1] === 1 ? 1 : 2;
  return 3 - lowest - highest;
}
