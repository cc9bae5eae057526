// A part of a surface that faces inward is a cavity or a hole if the rest of the cell is around it, and inside-out if
// not.
import { areaVector, type Triangle } from "./solid";
import type { Surface } from "./surface";

/** Each is tested against the whole surface. */
const MAX_CAVITIES = 100;

interface Shell {
  volume: number;
  /** The triangle with the most negative cone. */
  lowestTriangle: number;
}

/** @param cones The signed volume that each triangle adds. */
export function checkCavities(surface: Surface, cones: readonly number[]): void {
  if (cones.every((cone) => cone >= 0)) return;
  const cavities = shellsOf(surface, cones).filter(({ volume }) => volume < 0);
  if (cavities.length > MAX_CAVITIES) {
    throw new RangeError(`polyhedron: a cell may have ${MAX_CAVITIES} cavities and holes, but has ${cavities.length}`);
  }
  for (const { volume, lowestTriangle } of cavities) {
    const point = pointInside(surface, surface.triangles[lowestTriangle], -volume);
    // It is 0 in a cavity and −1 in a part that is inside-out. On a face it may be a half more or less.
    if (windingNumber(surface, point) < -0.75) {
      throw new RangeError(
        `polyhedron: a part of the cell is inside-out, near [${point.join(", ")}]; faces must be counter-clockwise from outside`,
      );
    }
  }
}

/** The connected parts of a surface, by union and find. */
function shellsOf({ coordinates, triangles }: Surface, cones: readonly number[]): Shell[] {
  const parents = Uint32Array.from({ length: coordinates.length / 3 }, (_, vertex) => vertex);
  const rootOf = (vertex: number): number => {
    let root = vertex;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  for (const [first, ...others] of triangles) for (const other of others) parents[rootOf(other)] = rootOf(first);

  const shells = new Map<number, Shell>();
  triangles.forEach(([vertex], t) => {
    const shell = shells.get(rootOf(vertex)) ?? { volume: 0, lowestTriangle: t };
    shell.volume += cones[t];
    if (cones[t] < cones[shell.lowestTriangle]) shell.lowestTriangle = t;
    shells.set(rootOf(vertex), shell);
  });
  return [...shells.values()];
}

/** A point just off the middle of a triangle, on the side that it faces. */
function pointInside({ coordinates }: Surface, triangle: Triangle, volume: number): number[] {
  const normal = areaVector(coordinates, triangle).map(({ hi }) => hi);
  const area = Math.hypot(...normal);
  const depth = 1e-4 * Math.min(volume / area, Math.sqrt(area));
  return normal.map(
    (entry, axis) =>
      triangle.reduce((sum, vertex) => sum + coordinates[3 * vertex + axis], 0) / 3 + depth * (entry / area),
  );
}

/** The solid angles of the triangles, by Van Oosterom and Strackee's formula, as a part of the sphere. */
function windingNumber({ coordinates, triangles }: Surface, point: readonly number[]): number {
  const rays = Array.from({ length: coordinates.length / 3 }, (_, vertex) => {
    const ray = point.map((entry, axis) => coordinates[3 * vertex + axis] - entry);
    const length = Math.hypot(...ray);
    return ray.map((entry) => entry / length);
  });
  const dot = (p: number[], q: number[]): number => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
  let halfAngles = 0;
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((vertex) => rays[vertex]);
    const cross = [b[1] * c[2] - b[2] * c[1], b[2] * c[0] - b[0] * c[2], b[0] * c[1] - b[1] * c[0]];
    halfAngles += Math.atan2(dot(a, cross), 1 + dot(a, b) + dot(b, c) + dot(c, a));
  }
  return halfAngles / (2 * Math.PI);
}
