// The closed forms of Lehmann and Gekle, "Analytic solution to the piecewise linear interface construction problem and
// its application in curvature calculation for volume-of-fluid simulation codes". The edges rise by a ≤ b ≤ c. The
// cases are the paper's, rearranged to stay accurate when a or b is tiny, and a 0 never reaches a division.
import type { Cut } from "../cut";
import { invertSmoothstep } from "./smoothstep";

export function boxFraction(cut: Cut): void {
  const { level, levels } = cut;
  const a = levels[0];
  const b = levels[1];
  const c = levels[2];
  const d = Math.min(level, 1 - level);
  let part: number;
  if (d >= a + b) {
    part = (d - (a + b) / 2) / c;
  } else if (d < a) {
    part = (d * d * d) / (6 * a * b * c);
  } else {
    part = (d * (d - a) + (a * a) / 3) / (2 * b * c);
    // The tips that stick out past the second and the third corner.
    const second = d - b;
    const third = Math.max(d - c, 0);
    if (second > 0) part -= (second * second * second + third * third * third) / (6 * a * b * c);
  }
  cut.fraction = level <= 0.5 ? part : 1 - part;
}

export function boxLevel(cut: Cut): void {
  const { fraction, levels } = cut;
  const a = levels[0];
  const b = levels[1];
  const c = levels[2];
  const prism = fraction * c;
  if (a + b <= 2 * prism) {
    // Case 5: the plane cuts the four steepest edges.
    cut.level = prism + (a + b) / 2;
  } else if (6 * prism * b < a * a) {
    // Case 1: it cuts off one corner.
    cut.level = Math.cbrt(6 * prism * a * b);
  } else if (3 * b * (2 * prism + a - b) <= a * a) {
    // Case 2: two corners.
    cut.level = a / 2 + Math.sqrt(2 * prism * b - (a * a) / 12);
  } else {
    // Cases 3 and 4, three corners and four: the middle root of a cubic, within 2·radius of its inflection.
    const excess = a + b - c;
    const gap = c - b;
    const isThree = excess <= 0 || 6 * prism * a * b <= a * (3 * c * (c - a) + a * a) - gap * gap * gap;
    const radius = Math.sqrt(isThree ? 2 * a * b : a * b - (excess * excess) / 4);
    const sine = isThree
      ? (3 * (a + b - 2 * prism)) / (4 * radius)
      : (3 * a * b * c * (1 - 2 * fraction)) / (4 * radius * radius * radius);
    cut.level = (1 - sine) / 2;
    invertSmoothstep(cut);
    cut.level = (isThree ? a + b : 0.5) + radius * (2 * cut.level - 1);
  }
}
