import { checkNoMore, show } from "../../numeric/checks";
import type { Cut } from "../cut";
import { tetrahedronFraction, tetrahedronLevel, triangleFraction, triangleLevel } from "../methods/simplex";
import { type Cell, checkPoints, type Vector } from "./cell";
import { coneVolumes, type Triangle, triangleArea } from "./solid";
import { VertexShape } from "./vertex-shape";

const FACES: readonly Triangle[] = [
  [0, 2, 1],
  [0, 1, 3],
  [0, 3, 2],
  [1, 2, 3],
];

/**
 * The tetrahedron with four vertices, in any order.
 *
 * @throws RangeError if it is flat.
 */
export function tetrahedron(a: Vector, b: Vector, c: Vector, d: Vector): Cell;
export function tetrahedron(a: unknown, b: unknown, c: unknown, d: unknown, ...extra: unknown[]): Cell {
  const { coordinates } = checkPoints("tetrahedron", Object.entries({ a, b, c, d }), [3]);
  checkNoMore("tetrahedron", extra, "tetrahedron(a, b, c, d)");
  const volume = Math.abs(coneVolumes(coordinates, FACES).volume);
  if (volume === 0) throw flat("tetrahedron", "plane", [a, b, c, d]);
  return Object.freeze(new Simplex("tetrahedron", 3, volume, coordinates));
}

/**
 * The triangle with three vertices, in any order, in the plane or in space. Its fractions are of its area.
 *
 * @throws RangeError if it is flat.
 */
export function triangle(a: Vector, b: Vector, c: Vector): Cell;
export function triangle(a: unknown, b: unknown, c: unknown, ...extra: unknown[]): Cell {
  const { coordinates, dimension } = checkPoints("triangle", Object.entries({ a, b, c }), [2, 3]);
  checkNoMore("triangle", extra, "triangle(a, b, c)");
  const area = triangleArea(coordinates);
  if (area === 0) throw flat("triangle", "line", [a, b, c]);
  return Object.freeze(new Simplex("triangle", dimension, area, coordinates));
}

function flat(caller: string, locus: string, vertices: unknown[]): RangeError {
  const listed = vertices.map(show).join(", ");
  return new RangeError(`${caller}: the cell is flat: the vertices must not lie in one ${locus}, but got ${listed}`);
}

class Simplex extends VertexShape {
  findFraction(cut: Cut): void {
    if (this.kind === "triangle") triangleFraction(cut);
    else tetrahedronFraction(cut);
  }

  findLevel(cut: Cut): void {
    if (this.kind === "triangle") triangleLevel(cut);
    else tetrahedronLevel(cut);
  }
}
