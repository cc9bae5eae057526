import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import {
  box,
  polyhedron,
  positionPlane,
  positionPlanes,
  tetrahedron,
  triangle,
  volumeFraction,
  volumeFractions,
} from "zerowalk/plic";
import { expectRefusal } from "../support/checks.js";
import { FRACTIONS, SOLIDS, sphereNormals, TETRAHEDRON } from "./cells.js";

const cube = box([0, 0, 0], [1, 1, 1]);
const square = box([0, 0], [1, 1]);
const solids = [cube, tetrahedron(...TETRAHEDRON.vertices), polyhedron(SOLIDS.torus.vertices, SOLIDS.torus.faces)];
const cycled = (list) => FRACTIONS.map((_, i) => list[i % list.length]);
const floats = (...values) => Float64Array.from(values);

test.each([
  ["one cell", cube, undefined],
  ["APPLIC", cube, { method: "applic" }],
  ["mixed cells", cycled(solids), undefined],
  ["cells in the plane", cycled([square, triangle([0, 0], [2, 1], [0, 1])]), undefined],
])("%s: the same bits as single queries", (_, cells, options) => {
  const list = Array.isArray(cells) ? cells : cycled([cells]);
  const normals = cycled(sphereNormals(7).slice(1)).map((normal) => normal.slice(0, list[0].dimension));
  const packed = Float64Array.from(normals.flat());
  const offsets = positionPlanes(cells, packed, Float64Array.from(FRACTIONS), options);
  expect([...offsets]).toEqual(list.map((cell, i) => positionPlane(cell, normals[i], FRACTIONS[i], options).offset));
  expect([...volumeFractions(cells, packed, offsets, options)]).toEqual(
    list.map((cell, i) => volumeFraction(cell, normals[i], offsets[i], options)),
  );
});

test("single precision, no cells, and results in place", () => {
  expect(positionPlanes(square, Float32Array.of(1, 0), Float32Array.of(0.25))).toEqual(floats(0.25));
  for (const cells of [[], cube]) expect(positionPlanes(cells, floats(), floats())).toEqual(floats());
  const values = floats(0.25, 0.75);
  expect(positionPlanes(square, floats(2, 0, 0, -1), values, { out: values })).toBe(values);
  expect(values).toEqual(floats(0.5, -0.25));
});

test("nothing is allocated for each cell", { tags: ["heavy"] }, () => {
  const program = fileURLToPath(new URL("allocation.js", import.meta.url));
  // Without a background compiler, the code is optimised at the same point on any machine.
  const flags = ["--expose-gc", "--min-semi-space-size=64", "--no-concurrent-recompilation"];
  const { control, ...batches } = JSON.parse(execFileSync(process.execPath, [...flags, program]));
  expect(control).toBeGreaterThan(16);
  // The smallest object takes 12 bytes.
  for (const [name, bytes] of Object.entries(batches)) expect(bytes, name).toBeLessThan(1);
});

test("errors name the place", () => {
  const [normals, halves] = [floats(1, 0, 0, 0, 1, 0), floats(0.5, 0.5)];
  expectRefusal(() => positionPlanes(cube, normals, floats(0.5, 2)), RangeError, "fraction at index 1", "got 2");
  expectRefusal(() => volumeFractions(cube, normals, floats(NaN, 2)), RangeError, "offset at index 0");
  expectRefusal(
    () => positionPlanes(cube, floats(1, 0, 0, 0, 0, 0), halves),
    RangeError,
    "normal at index 1 must not be zero",
  );
  expectRefusal(() => positionPlanes(cube, floats(1, 0, 0), halves), RangeError, "normals must have length 6");
  expectRefusal(() => positionPlanes([cube], normals, halves), RangeError, "cells must have length 2");
  expectRefusal(() => positionPlanes([cube, null], normals, halves), TypeError, "cell at index 1");
  expectRefusal(
    () => positionPlanes([cube, square], normals, halves),
    RangeError,
    "cell at index 1 must have the dimension",
  );
  expectRefusal(
    () => positionPlanes(solids.slice(0, 2), normals, halves, { method: "applic" }),
    RangeError,
    "cell at index 1 is a tetrahedron",
  );
  expectRefusal(() => positionPlanes(cube, [...normals], halves), TypeError, "normals must be a Float64Array");
  expectRefusal(() => positionPlanes(cube, normals, halves, { out: [0, 0] }), TypeError, "out");
  expectRefusal(() => positionPlanes(cube, normals, halves, { out: floats(0) }), RangeError, "out must have length 2");
  expectRefusal(() => positionPlanes(cube, normals, halves, { out: normals.subarray(3, 5) }), RangeError, "overlap");
});
