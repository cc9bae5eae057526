import { findRoot } from "zerowalk";
import { box, polyhedron, positionPlane, positionPlanes, tetrahedron, triangle, volumeFraction } from "zerowalk/plic";
import { dot, FRACTIONS, prism, SOLIDS, sphereNormals, TETRAHEDRON } from "../test/plic/cells.js";

export const title = "Positionings a second, beside findRoot on the volumeFraction of the same cell as a polyhedron";

// Kromer and Bothe's fractions, with a new normal for each, as in a real mesh. A prime stride scatters them.
const NORMALS = sphereNormals(80).filter(([x, y]) => Math.hypot(x, y) > 1e-9);
const CASES = Array.from({ length: 6000 }, (_, i) => ({
  normal: NORMALS[(7919 * i) % NORMALS.length],
  fraction: FRACTIONS[(37 * i) % FRACTIONS.length],
}));
const PLANE_CASES = CASES.map(({ normal: [x, y], fraction }) => ({ normal: [x, y], fraction }));
const CORNERS = TETRAHEDRON.vertices.slice(0, 3).map(([x, y]) => [x, y]);

export function run({ time }) {
  const perSecond = (job) => Number(((1000 * CASES.length) / time(job)["median ms"]).toPrecision(3));

  /** findRoot is handed its bracket, and stops at 1e-12 of it, which is all that positionPlane promises. */
  function byFindRoot({ vertices, faces }, cases) {
    const cell = polyhedron(vertices, faces);
    const jobs = cases.map(({ normal: [x, y, z = 0], fraction }) => {
      const normal = [x, y, z];
      const heights = vertices.map((vertex) => dot(normal, vertex));
      const [low, high] = [Math.min(...heights), Math.max(...heights)];
      const f = (offset) => volumeFraction(cell, normal, offset) - fraction;
      return { f, bracket: [low, high], options: { xtol: 1e-12 * (high - low) } };
    });
    return perSecond(() => jobs.reduce((sum, { f, bracket, options }) => sum + findRoot(f, bracket, options).root, 0));
  }

  function row(cell, solid, cases = CASES, options = undefined) {
    const normals = Float64Array.from(cases.flatMap(({ normal }) => normal));
    const fractions = Float64Array.from(cases, ({ fraction }) => fraction);
    const out = new Float64Array(cases.length);
    const single = perSecond(() => {
      for (let i = 0; i < cases.length; i++)
        out[i] = positionPlane(cell, cases[i].normal, cases[i].fraction, options).offset;
    });
    const batch = perSecond(() => positionPlanes(cell, normals, fractions, { ...options, out }));
    const baseline = byFindRoot(solid, cases);
    return { positionPlane: single, batch, findRoot: baseline, ratio: Number((single / baseline).toFixed(1)) };
  }

  const cube = box([0, 0, 0], [1, 1, 1]);
  return {
    ...Object.fromEntries(
      Object.entries(SOLIDS).map(([name, solid]) => [
        `implicit bracketing: ${name}`,
        row(polyhedron(solid.vertices, solid.faces), solid),
      ]),
    ),
    "closed form: box": row(cube, SOLIDS.cube),
    "closed form: tetrahedron": row(tetrahedron(...TETRAHEDRON.vertices), TETRAHEDRON),
    "closed form: triangle": row(triangle(...CORNERS), prism([CORNERS], 1), PLANE_CASES),
    "APPLIC: box": row(cube, SOLIDS.cube, CASES, { method: "applic" }),
  };
}
