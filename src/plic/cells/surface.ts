// Reads a polyhedron's vertices and faces, and checks that they close up.
import { checkInteger, isList, show } from "../../numeric/checks";
import { checkPoints } from "./cell";
import type { Triangle } from "./solid";

/** The most corners, over all faces. */
const MAX_CORNERS = 1e6;

export interface Surface {
  /** Three for each vertex that a face uses. Vertices at the same place are one. */
  readonly coordinates: Float64Array;
  /** Each face, fanned out from its first corner. */
  readonly triangles: readonly Triangle[];
}

export function readSurface(vertices: unknown, faces: unknown): Surface {
  if (!isList(vertices))
    throw new TypeError(`polyhedron: vertices must be an array of points, but got ${show(vertices)}`);
  const given = checkFaces(faces, vertices.length);

  // Only the vertices in use are read, so the cells of a mesh can share one long list.
  const used = [...new Set(given.flat())];
  const named = used.map((index) => [`vertices[${index}]`, vertices[index]] as const);
  const { coordinates } = checkPoints("polyhedron", named, [3]);
  const numberOfPlace = new Map<string, number>();
  const numberOfIndex = new Map<number, number>();
  /** The user's index of each distinct vertex. */
  const indices: number[] = [];
  used.forEach((index, i) => {
    const place = `${coordinates[3 * i]} ${coordinates[3 * i + 1]} ${coordinates[3 * i + 2]}`;
    const number = numberOfPlace.get(place) ?? indices.push(index) - 1;
    coordinates.copyWithin(3 * number, 3 * i, 3 * i + 3);
    numberOfPlace.set(place, number);
    numberOfIndex.set(index, number);
  });

  const loops = given.map((face) => face.map((index) => numberOfIndex.get(index) ?? NaN));
  checkClosed(loops, indices);
  const triangles = loops.flatMap((loop) => loop.slice(2).map((last, i): Triangle => [loop[0], loop[i + 1], last]));
  return { coordinates: coordinates.slice(0, 3 * indices.length), triangles };
}

function checkFaces(faces: unknown, vertexCount: number): number[][] {
  if (!isList(faces)) throw new TypeError(`polyhedron: faces must be an array of faces, but got ${show(faces)}`);
  if (faces.length === 0 || vertexCount === 0) {
    throw new RangeError(`polyhedron: the cell is empty: it has ${vertexCount} vertices and ${faces.length} faces`);
  }
  let corners = 0;
  return Array.from(faces, (face, f) => {
    if (!isList(face) || face.length < 3) {
      const message = `polyhedron: faces[${f}] must be an array of 3 or more vertex indices, but got ${show(face)}`;
      throw isList(face) ? new RangeError(message) : new TypeError(message);
    }
    corners += face.length;
    if (corners > MAX_CORNERS) {
      throw new RangeError(
        `polyhedron: faces must have at most 1e6 corners in all, but have ${corners} up to faces[${f}]`,
      );
    }
    return Array.from(face, (index, i) => checkInteger("polyhedron", `faces[${f}][${i}]`, index, 0, vertexCount - 1));
  });
}

/** On a closed surface whose faces all turn the same way, each edge is run as often forward as back. */
function checkClosed(loops: readonly number[][], indices: readonly number[]): void {
  const edges = new Map<number, { from: number; to: number; balance: number; faces: number[] }>();
  loops.forEach((loop, face) => {
    loop.forEach((from, i) => {
      const to = loop[(i + 1) % loop.length];
      const key = Math.min(from, to) * indices.length + Math.max(from, to);
      const edge = edges.get(key) ?? { from, to, balance: 0, faces: [] };
      edge.balance += Math.sign(to - from);
      edge.faces.push(face);
      edges.set(key, edge);
    });
  });
  for (const { from, to, balance, faces } of edges.values()) {
    if (balance === 0) continue;
    const edge = `the edge from vertex ${indices[from]} to ${indices[to]}`;
    throw new RangeError(
      faces.length % 2 === 1
        ? `polyhedron: the cell is open: ${edge} must join two faces, but is in the faces ${show(faces)}`
        : `polyhedron: a face is inside-out: the faces ${show(faces)} run the same way along ${edge}, but all must ` +
            "be counter-clockwise from outside",
    );
  }
}
