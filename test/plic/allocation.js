// Prints the bytes that warm batches allocate for each cell. It needs --expose-gc, and a young generation large enough
// that nothing is collected meanwhile.
import { getHeapSpaceStatistics } from "node:v8";
import { box, polyhedron, positionPlane, positionPlanes, tetrahedron, triangle, volumeFractions } from "zerowalk/plic";
import { FRACTIONS, SOLIDS, sphereNormals, TETRAHEDRON } from "./cells.js";

const COUNT = 50000;
const sphere = sphereNormals(40);
const normals = Float64Array.from({ length: 3 * COUNT }, (_, i) => sphere[Math.floor(i / 3) % sphere.length][i % 3]);
const fractions = Float64Array.from({ length: COUNT }, (_, i) => FRACTIONS[i % FRACTIONS.length]);
const out = new Float64Array(COUNT);
const cube = box([0, 0, 0], [1, 1, 1]);
const kinds = [
  cube,
  box([1e6, 0, 0], [1e6 + 1, 1, 2]),
  tetrahedron(...TETRAHEDRON.vertices),
  triangle([0.1, 0, 0], [0, 1, 0.3], [0, 0, 1]),
  ...[SOLIDS.cube, SOLIDS["letter A"]].map(({ vertices, faces }) => polyhedron(vertices, faces)),
];
const mixed = Array.from({ length: COUNT }, (_, i) => kinds[(i % 7) % kinds.length]);

const jobs = {
  box: () => positionPlanes(cube, normals, fractions, { out }),
  applic: () => positionPlanes(cube, normals, fractions, { out, method: "applic" }),
  mixed: () => positionPlanes(mixed, normals, fractions, { out }),
  fractions: () => volumeFractions(mixed, normals, fractions, { out }),
  control: () => Array.from(fractions, (fraction) => positionPlane(cube, [1, 2, 3], fraction)),
};

const youngBytes = () => getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space").space_used_size;

/** The least of several rounds: code that is not yet optimised puts its numbers on the heap. */
function bytesPerCell(job) {
  const rounds = Array.from({ length: 12 }, () => {
    globalThis.gc();
    const before = youngBytes();
    job();
    return (youngBytes() - before) / COUNT;
  });
  return Math.min(...rounds);
}

console.log(JSON.stringify(Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, bytesPerCell(job)]))));
