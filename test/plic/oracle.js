// The fraction of a polyhedron below a plane in exact arithmetic, by another route than the library's: each triangle of
// the surface is clipped, and joined to a point of the plane. The cap then adds nothing.
import { exact, over, plus } from "../support/exact.js";
import { cross } from "./cells.js";

const dot = (p, q) => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
const between = (p, q) => q.map((entry, i) => entry - p[i]);

/** Doubles as whole numbers over one power of two. */
function wholeNumbers(values) {
  const fractions = values.map(exact);
  const denominator = fractions.reduce((most, [, d]) => (d > most ? d : most), 1n);
  return [fractions.map(([n, d]) => n * (denominator / d)), denominator];
}

/** The part of a triangle in which a linear function, with the given values at its corners, is not positive. */
function partBelow(heights) {
  const [a, b, c] = heights.sort((p, q) => (p < q ? -1 : Number(p > q)));
  if (a >= 0n) return [0n, 1n];
  if (c <= 0n) return [1n, 1n];
  return b >= 0n ? [a * a, (b - a) * (c - a)] : [(c - a) * (c - b) - c * c, (c - a) * (c - b)];
}

export function exactFraction({ vertices, faces }, normal, offset) {
  const [coordinates, scale] = wholeNumbers(vertices.flat());
  const points = vertices.map((_, i) => coordinates.slice(3 * i, 3 * i + 3));
  const [[nx, ny, nz, level]] = wholeNumbers([...normal, offset]);
  const [n, s] = [[nx, ny, nz], level * scale];
  let [below, whole] = [[0n, 1n], 0n];
  for (const face of faces) {
    for (let i = 2; i < face.length; i++) {
      const [a, b, c] = [face[0], face[i - 1], face[i]].map((index) => points[index]);
      const area = cross(between(a, b), between(a, c));
      whole += dot(area, a);
      // n·n times the cone from the plane's point s·n/(n·n).
      const cone = dot(area, a) * dot(n, n) - dot(area, n) * s;
      const [top, bottom] = partBelow([a, b, c].map((point) => dot(n, point) - s));
      below = plus(below, [cone * top, bottom]);
    }
  }
  return over(below, [whole * dot(n, n), 1n]);
}
