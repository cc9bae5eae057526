import { describe, expect, test } from "vitest";
import { box, polyhedron, positionPlane, tetrahedron, triangle, volumeFraction } from "zerowalk/plic";
import { expectRefusal } from "../support/checks.js";
import { CUBE, joined, moved, reversed, SOLIDS } from "./cells.js";

const { vertices, faces } = CUBE;
const cube = box([0, 0, 0], [1, 1, 1]);

describe("polyhedron", () => {
  const tilted = ([x, y]) => [x + 0.1, y + 0.7, 0.1 * x + 0.3 * y + 0.2];
  const beside = moved(CUBE, (vertex) => vertex.map((entry) => entry / 2 + 2));

  test.each([
    ["a face is missing", { vertices, faces: faces.slice(1) }, "open"],
    ["two opposite faces are missing", { vertices, faces: faces.slice(2) }, "open"],
    ["a face is there twice", { vertices, faces: [...faces, faces[0]] }, "open"],
    ["all faces are reversed", reversed(CUBE), "inside-out: its volume is -1"],
    ["one face is reversed", { vertices, faces: [[...faces[0]].reverse(), ...faces.slice(1)] }, "a face is inside-out"],
    ["a separate part is reversed", joined(CUBE, reversed(beside)), "a part of the cell is inside-out"],
    ["it has no height", moved(CUBE, ([x, y]) => [x, y, 0]), "flat"],
    ["it is flat but for rounding", moved(SOLIDS.dodecahedron, tilted), "flat"],
    ["it has no faces", { vertices, faces: [] }, "empty"],
    ["an index is too large", { vertices: vertices.slice(0, 7), faces }, "faces[0][3] must be an integer from 0 to 6"],
    ["a face has two corners", { vertices, faces: [[0, 1]] }, "faces[0]"],
    ["a coordinate is NaN", moved(CUBE, ([x, y, z]) => [x, y, z || NaN]), "vertices[3][2]"],
    ["there are too many corners", { vertices, faces: [new Int32Array(1e6 + 1)] }, "at most 1e6"],
  ])("is refused if %s", (_, solid, words) =>
    expectRefusal(() => polyhedron(solid.vertices, solid.faces), RangeError, words),
  );

  test("wrong types", () => {
    expectRefusal(() => polyhedron("cube", faces), TypeError, "vertices");
    expectRefusal(() => polyhedron(vertices), TypeError, "faces");
    expectRefusal(() => polyhedron(vertices, [0, 1, 2]), TypeError, "faces[0]");
    expectRefusal(() => polyhedron(vertices.flat(), faces), TypeError, "vertices[4] must be an array of 3 numbers");
  });

  test("vertices that no face uses do not count, and those at one place are one", () => {
    const shared = polyhedron([...vertices, [9, 9, 9], null], faces);
    const loose = polyhedron(
      faces.flat().map((index) => vertices[index]),
      faces.map((face, f) => face.map((_, i) => 4 * f + i)),
    );
    for (const cell of [shared, loose]) expect(positionPlane(cell, [1, 1, 1], 1).offset).toBe(3);
  });

  test("a cell is a frozen copy", () => {
    const points = vertices.map((vertex) => Float32Array.from(vertex));
    const cell = polyhedron(
      points,
      faces.map((face) => Uint8Array.from(face)),
    );
    points.forEach((point) => point.fill(NaN));
    expect(cell).toMatchObject({ kind: "polyhedron", dimension: 3, volume: 1 });
    expect(() => (cell.volume = 2)).toThrow(TypeError);
    expect(volumeFraction(cell, [1, 0, 0], 0.25)).toBeCloseTo(0.25, 15);
  });
});

test("boxes and simplices", () => {
  expectRefusal(() => box([0, 0, 0], [1, 0, 1]), RangeError, "flat", "max[1]");
  expectRefusal(() => box([0, 0, 2], [1, 1, 1]), RangeError, "inside-out", "max[2]");
  expectRefusal(() => box([0, 0, 0], [1, 1]), TypeError, "max must be an array of 3 numbers");
  expectRefusal(() => box([0, 0], [1, Infinity]), RangeError, "max[1]", "1e+90");
  expectRefusal(() => box([0, "0"], [1, 1]), TypeError, "min[1]");
  expectRefusal(() => tetrahedron([1, 0, 0], [0, 1, 0], [0, 0, 1], [0.1, 0.2, 0.7]), RangeError, "flat");
  expectRefusal(() => tetrahedron([1, 0, 0], [0, 1, 0], [0, 0, 1]), TypeError, "d must be");
  expectRefusal(() => triangle([0.1, 0.2], [0.2, 0.4], [0.3, 0.6000000000000001]), RangeError, "flat");
  expectRefusal(() => triangle([1, 1, 1], [1, 1, 1], [1, 1, 1]), RangeError, "flat");
  expectRefusal(() => triangle([0, 0], [1, 0], [0, 1], [1, 1]), TypeError, "extra argument");
});

describe.each([positionPlane, volumeFraction])("%o", (query) => {
  test.each([
    [[cube, [0, 0, -0], 0.5], RangeError, "normal must not be zero"],
    [[cube, [1, NaN, 0], 0.5], RangeError, "[1, NaN, 0]"],
    [[cube, [1, Infinity, -Infinity], 0.5], RangeError, "finite"],
    [[cube, [1, "1", 0], 0.5], TypeError, "normal"],
    [[cube, [1, 0], 0.5], TypeError, "array of 3 numbers"],
    [[cube, [1, 0, 0], NaN], RangeError, "NaN"],
    [[cube, [1, 0, 0], "0.5"], TypeError, '"0.5"'],
    [[CUBE, [1, 0, 0], 0.5], TypeError, "cell must come from"],
    [[cube, [1, 0, 0], 0.5, { method: "fast" }], RangeError, '"applic"'],
    [[cube, [1, 0, 0], 0.5, { applic: true }], TypeError, "unknown option"],
    [[polyhedron(vertices, faces), [1, 0, 0], 0.5, { method: "applic" }], RangeError, "needs a box"],
    [[triangle([1, 0, 0], [0, 1, 0], [0, 0, 1]), [1, 1, 1], 0.5], RangeError, "perpendicular"],
  ])("refuses case %#", (given, ErrorClass, words) =>
    expectRefusal(() => query(...given), ErrorClass, query.name, words),
  );
});

test("a fraction outside [0, 1], and an offset that no double holds", () => {
  expectRefusal(() => positionPlane(cube, [1, 0, 0], -1e-300), RangeError, "fraction", "from 0 to 1", "-1e-300");
  expectRefusal(() => positionPlane(cube, [1, 0, 0], 1 + Number.EPSILON), RangeError, "fraction");
  expectRefusal(() => positionPlane(cube, [1e308, 1e308, 1e308], 1), RangeError, "overflow");
  expectRefusal(() => positionPlane(cube, [1e-320, 0, 0], 0.3), RangeError, "underflow");
});
