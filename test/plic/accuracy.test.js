import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { box, polyhedron, positionPlane, tetrahedron, triangle, volumeFraction } from "zerowalk/plic";
import { expectNear, expectRelative } from "../support/checks.js";
import { absoluteError } from "../support/exact.js";
import { cross, CUBE, dot, joined, moved, prism, reversed, SOLIDS, TETRAHEDRON, torus } from "./cells.js";
import { exactFraction } from "./oracle.js";

const cellOf = ({ vertices, faces }) => polyhedron(vertices, faces);
const three = (entry) => fc.tuple(entry, entry, entry);
const plain = fc.noBias(fc.integer({ min: -997, max: 997 })).map((k) => k / 997);
const tiny = fc.tuple(plain, fc.integer({ min: 2, max: 40 })).map(([digits, k]) => digits * 10 ** -k);
/** Rich in zeros, ties and near ties. */
const normals = three(
  fc.oneof(
    plain,
    plain,
    tiny,
    fc.constantFrom(0, 1, -1, 2),
    tiny.map((t) => 1 + t),
  ),
).filter((normal) => Math.hypot(...normal) > 0.01);
const small = fc.integer({ min: 1, max: 16 }).map((k) => 10 ** -k);
const fractions = fc.oneof(
  plain.map(Math.abs),
  small,
  small.map((f) => 1 - f),
  fc.constantFrom(0, 0.5, 1, 1 / 6, 1e-300),
);

/** Both queries agree with exact arithmetic. */
function expectRight(cell, solid, normal, fraction, tolerance = 2e-14) {
  const given = normal.slice(0, cell.dimension);
  const { offset } = positionPlane(cell, given, fraction);
  const truth = exactFraction(solid, normal, offset);
  expect(absoluteError(fraction, truth), "positionPlane").toBeLessThan(tolerance);
  expect(absoluteError(volumeFraction(cell, given, offset), truth), "volumeFraction").toBeLessThan(tolerance);
}

test("the oracle gives the Irwin–Hall distribution on a cube", () => {
  expect(absoluteError([61n, 192n], exactFraction(CUBE, [1, 1, 1], 1.25))).toBe(0);
});

const shrunk = (solid, factor, shift) => moved(solid, (vertex) => vertex.map((entry) => entry * factor + shift));
const AWKWARD = {
  "two cubes apart": joined(CUBE, shrunk(CUBE, 1, 2)),
  "two cubes that share a corner": joined(CUBE, shrunk(CUBE, 1, 1)),
  "a hollow cube": joined(CUBE, reversed(shrunk(CUBE, 0.75, 0.125))),
  "a cube with warped faces": moved(CUBE, ([x, y, z]) => [x + 0.2 * y * z, y - 0.1 * x * z, z + 0.3 * x * y]),
  "a cube with a face collapsed to an edge": moved(CUBE, ([x, y, z]) => [x * (1 - z), y, z]),
};

describe.each(Object.entries({ ...SOLIDS, ...AWKWARD }))("%s", (_, solid) => {
  const cell = cellOf(solid);
  const numRuns = Math.min(100, Math.ceil(1200 / solid.faces.length));

  test("any normal and fraction", () => {
    fc.assert(
      fc.property(normals, fractions, (normal, f) => expectRight(cell, solid, normal, f)),
      { numRuns },
    );
  });

  test("planes nearly parallel to a face, through the face", () => {
    fc.assert(
      fc.property(fc.constantFrom(...solid.faces), small, three(plain), fc.nat(2), (face, tilt, push, corner) => {
        const [a, b, c] = face.map((index) => solid.vertices[index]);
        const area = cross(
          b.map((entry, i) => entry - a[i]),
          c.map((entry, i) => entry - a[i]),
        );
        fc.pre(Math.hypot(...area) > 0);
        const normal = area.map((entry, i) => entry / Math.hypot(...area) + tilt * push[i]);
        expectRight(cell, solid, normal, volumeFraction(cell, normal, dot(normal, [a, b, c][corner])));
      }),
      { numRuns },
    );
  });
});

describe("the closed forms, against the general polyhedron and exact arithmetic", () => {
  function expectSame(cell, solid, normal, fraction, tolerance) {
    const general = cellOf(solid);
    const given = normal.slice(0, cell.dimension);
    expectRelative(cell.volume, general.volume, 1e-15);
    expectNear(volumeFraction(general, normal, positionPlane(cell, given, fraction).offset), fraction, tolerance);
    expectNear(volumeFraction(cell, given, positionPlane(general, normal, fraction).offset), fraction, tolerance);
    expectRight(cell, solid, normal, fraction, tolerance);
  }
  const options = { numRuns: 400 };
  const side = fc.oneof(
    plain.map((t) => 1.5 + t),
    small,
    fc.constant(1),
  );
  const inPlane = normals.filter(([x, y]) => Math.hypot(x, y) > 0.01).map(([x, y]) => [x, y, 0]);
  const point = three(fc.oneof(plain, fc.constantFrom(0, 1, -1)));
  const less = (p, q) => p.map((entry, i) => entry - q[i]);

  test("boxes and rectangles", () => {
    fc.assert(
      fc.property(three(side), three(plain), normals, inPlane, fractions, (sides, centre, normal, flatNormal, f) => {
        const place = (vertex) => vertex.map((entry, i) => (entry + centre[i]) * sides[i]);
        const [min, max] = [place([0, 0, 0]), place([1, 1, 1])];
        expectSame(box(min, max), moved(CUBE, place), normal, f, 1e-14);
        const rectangle = moved(CUBE, (vertex) => [...place(vertex).slice(0, 2), vertex[2]]);
        expectSame(box(min.slice(0, 2), max.slice(0, 2)), rectangle, flatNormal, f, 1e-14);
      }),
      options,
    );
  });

  test("tetrahedra", () => {
    fc.assert(
      fc.property(point, point, point, point, normals, fractions, (a, b, c, d, normal, f) => {
        const determinant = dot(cross(less(b, a), less(c, a)), less(d, a));
        fc.pre(Math.abs(determinant) > 0.05);
        const solid = { ...TETRAHEDRON, vertices: [a, b, c, d] };
        expectSame(tetrahedron(a, b, c, d), determinant > 0 ? solid : reversed(solid), normal, f, 1e-13);
      }),
      options,
    );
  });

  test("triangles", () => {
    fc.assert(
      fc.property(three(point), inPlane, fractions, (points, normal, f) => {
        const [a, b, c] = points;
        const area = cross(less(b, a), less(c, a))[2];
        fc.pre(Math.abs(area) > 0.05);
        const corners = points.map(([x, y]) => [x, y]);
        expectSame(triangle(...corners), prism([area > 0 ? corners : [...corners].reverse()], 1), normal, f, 1e-13);
      }),
      options,
    );
  });
});

describe("hard shapes and sizes", () => {
  /** A turn that keeps the origin, and takes the z axis to ACROSS. */
  const turn = ([x, y, z]) => [(2 * x + y + 2 * z) / 3, (-2 * x + 2 * y + z) / 3, (-x - 2 * y + 2 * z) / 3];
  const ACROSS = turn([0, 0, 1]);

  test.each([1e-3, 1e-7, 1e-12])("cells of thickness %d that lie across the normal", (thickness) => {
    const squash = (solid) => moved(solid, ([x, y, z]) => turn([x, y, z * thickness]));
    const [slab, sliver] = [squash(SOLIDS.dodecahedron), squash(TETRAHEDRON)];
    for (const fraction of [1e-9, 0.3, 0.8]) {
      expectRight(cellOf(slab), slab, ACROSS, fraction);
      expectRight(tetrahedron(...sliver.vertices), sliver, ACROSS, fraction);
    }
  });

  test("far from the origin, the fraction is still right, and the offset is as good as a double can be", () => {
    const far = shrunk(CUBE, 1, 1e9);
    const normal = [0.3, -0.5, 0.81];
    for (const cell of [cellOf(far), box(far.vertices[0], far.vertices[6])]) {
      const { offset } = positionPlane(cell, normal, 0.3);
      const errorAt = (s) => absoluteError(0.3, exactFraction(far, normal, s));
      expect(errorAt(offset)).toBeLessThan(Math.min(errorAt(offset + 2 ** -23), errorAt(offset - 2 ** -23)));
      expect(absoluteError(volumeFraction(cell, normal, offset), exactFraction(far, normal, offset))).toBeLessThan(
        1e-15,
      );
    }
  });

  test.each([
    [1e-80, 1],
    [1e80, 1],
    [1, 1e-300],
    [1, 1e300],
    [1e80, 1e-320],
  ])("cells of size %d, with normals of length %d", (size, length) => {
    const [cube, corner] = [CUBE, TETRAHEDRON].map((solid) => shrunk(solid, size, 0));
    const normal = [length, length, length];
    for (const [cell, fraction] of [
      [cellOf(cube), 1 / 48],
      [box(cube.vertices[0], cube.vertices[6]), 1 / 48],
      [tetrahedron(...corner.vertices), 1 / 8],
    ]) {
      expectRelative(positionPlane(cell, normal, fraction).offset, (size * length) / 2, 1e-15);
      expectRelative(volumeFraction(cell, normal, (size * length) / 2), fraction, 2e-15);
    }
  });

  test.each([1e-9, 1e-20, 1e-100])("a fraction of %d at the origin keeps its digits", (fraction) => {
    const cells = [cellOf(CUBE), box([0, 0, 0], [1, 1, 1]), cellOf(TETRAHEDRON), tetrahedron(...TETRAHEDRON.vertices)];
    for (const normal of [
      [1, 2, 3],
      [0, 1, 2],
      [0, 0, 1],
    ]) {
      for (const cell of cells) {
        const truth = exactFraction(
          cell.volume > 0.5 ? CUBE : TETRAHEDRON,
          normal,
          positionPlane(cell, normal, fraction).offset,
        );
        expect(absoluteError(fraction, truth) / fraction).toBeLessThan(1e-14);
      }
    }
  });

  test("planes near the point at which a cell is pinched", () => {
    const solid = AWKWARD["two cubes that share a corner"];
    for (let k = 3; k <= 17; k++) expectRight(cellOf(solid), solid, [1, 2, 3], 0.5 - 10 ** -k);
  });

  test("a cell with 20,000 vertices takes few truncations", () => {
    const cell = cellOf(torus(200, 100));
    for (const fraction of [1e-9, 0.01, 0.27, 0.5]) {
      const { offset, truncations } = positionPlane(cell, [1, -3, 2], fraction);
      expectNear(volumeFraction(cell, [1, -3, 2], offset), fraction, 1e-13);
      expect(truncations).toBeLessThan(10);
    }
  });
});

test("the ends of the range", () => {
  for (const cell of [cellOf(CUBE), box([0, 0, 0], [1, 1, 1])]) {
    expect([0, 1].map((f) => positionPlane(cell, [1, -2, 4], f))).toEqual(
      [-2, 5].map((offset) => ({ offset, truncations: 0 })),
    );
    expect([-Infinity, -3, -2, 5, 6, Infinity].map((s) => volumeFraction(cell, [1, -2, 4], s))).toEqual([
      0, 0, 0, 1, 1, 1,
    ]);
    expect([positionPlane(cell, [1, 1, 1], 0).offset, positionPlane(cell, [-1, -1, -1], 1).offset]).toEqual([0, 0]);
  }
});

test("a triangle in space", () => {
  const cell = triangle([1, 0, 0], [0, 1, 0], [0, 0, 1]);
  expectRelative(cell.volume, Math.sqrt(3) / 2, 3e-16);
  expect(positionPlane(cell, [0, 0, 1], 0.75).offset).toBe(0.5);
});
