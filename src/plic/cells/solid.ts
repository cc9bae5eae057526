// Volumes and areas from vertices. They are worked out in double-double, so that a thin cell loses no digits.
import { add, type DD, mul, sub, sum, ZERO } from "../../numeric/double-double";
import { MIN_SIZE } from "./cell";
import { extentsOf } from "./vertex-shape";

/** The indices of three vertices, counter-clockwise from outside. */
export type Triangle = readonly [number, number, number];

/** What arithmetic on a coordinate may have done to it. A cell that such changes can flatten is flat. */
const ROUNDING = 2 * Number.EPSILON;

function edge(coordinates: Float64Array, from: number, to: number): DD[] {
  return [0, 1, 2].map((axis) => sum(coordinates[3 * to + axis], -coordinates[3 * from + axis]));
}

/** The outward normal of a triangle, twice as long as its area. */
export function areaVector(coordinates: Float64Array, [a, b, c]: Triangle): DD[] {
  const [u, v] = [edge(coordinates, a, b), edge(coordinates, a, c)];
  return [1, 2, 0].map((i) => sub(mul(u[i], v[(i + 1) % 3]), mul(u[(i + 1) % 3], v[i])));
}

/**
 * The signed volumes of the tetrahedra that join vertex 0 to each triangle of a closed surface. Their sum is the volume
 * inside, convex or not. It is 0 for a flat cell.
 */
export function coneVolumes(
  coordinates: Float64Array,
  triangles: readonly Triangle[],
): { parts: number[]; volume: number } {
  let [total, uncertainty] = [ZERO, 0];
  const parts = triangles.map((triangle) => {
    const area = areaVector(coordinates, triangle);
    const part = edge(coordinates, 0, triangle[0]).reduce((dot, rise, axis) => add(dot, mul(rise, area[axis])), ZERO);
    total = add(total, part);
    area.forEach(({ hi }, axis) => (uncertainty += Math.abs(hi) * blur(coordinates, triangle, axis)));
    return triangle.includes(0) ? 0 : part.hi / 6;
  });
  const isFlat = Math.abs(total.hi) <= uncertainty || Math.min(...extentsOf(coordinates)) < MIN_SIZE;
  return { parts, volume: isFlat ? 0 : total.hi / 6 };
}

/** The area of the triangle of vertices 0, 1 and 2. It is 0 for a flat one. */
export function triangleArea(coordinates: Float64Array): number {
  const extents = extentsOf(coordinates);
  const [x, y, z] = [0, 1, 2].map((axis) => blur(coordinates, [0, 1, 2], axis));
  const uncertainties = [
    y * extents[2] + z * extents[1],
    z * extents[0] + x * extents[2],
    x * extents[1] + y * extents[0],
  ];
  const shadows = areaVector(coordinates, [0, 1, 2]).map(({ hi }) => Math.abs(hi));
  const isFlat = shadows.every(
    (shadow, axis) => shadow <= Math.max(uncertainties[axis], MIN_SIZE * Math.max(...extents)),
  );
  return isFlat ? 0 : Math.hypot(...shadows) / 2;
}

function blur(coordinates: Float64Array, triangle: Triangle, axis: number): number {
  return ROUNDING * Math.max(...triangle.map((vertex) => Math.abs(coordinates[3 * vertex + axis])));
}
