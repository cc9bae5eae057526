// The polyhedra and the sample of Kromer and Bothe, as vertices and faces.

const upTo = (n) => Array.from({ length: n }, (_, i) => i);
export const dot = (p, q) => p.reduce((sum, entry, i) => sum + entry * q[i], 0);
export const cross = (p, q) => [1, 2, 0].map((i) => p[i] * q[(i + 1) % 3] - p[(i + 1) % 3] * q[i]);

/** The prism over plane loops: counter-clockwise outlines, and clockwise holes. */
export function prism(loops, height) {
  const [vertices, faces] = [[], []];
  for (const loop of loops) {
    const floor = loop.map(([x, y]) => vertices.push([x, y, 0]) - 1);
    const roof = loop.map(([x, y]) => vertices.push([x, y, height]) - 1);
    const walls = loop
      .map((_, i) => [i, (i + 1) % loop.length])
      .map(([i, j]) => [floor[i], floor[j], roof[j], roof[i]]);
    faces.push(roof, [...floor].reverse(), ...walls);
  }
  return { vertices, faces };
}

export const moved = ({ vertices, faces }, map) => ({ vertices: vertices.map(map), faces });

/** Several surfaces as one. */
export function joined(...solids) {
  const [vertices, faces] = [[], []];
  for (const solid of solids) {
    faces.push(...solid.faces.map((face) => face.map((index) => index + vertices.length)));
    vertices.push(...solid.vertices);
  }
  return { vertices, faces };
}

export const reversed = ({ vertices, faces }) => ({ vertices, faces: faces.map((face) => [...face].reverse()) });

/** Points from a flat list of their coordinates. */
const pairs = (...numbers) => upTo(numbers.length / 2).map((i) => numbers.slice(2 * i, 2 * i + 2));

export const TETRAHEDRON = {
  vertices: [[0, 0, 0], ...upTo(3).map((i) => upTo(3).map((j) => Number(i === j)))],
  faces: ["021", "013", "032", "123"].map((face) => [...face].map(Number)),
};

export const CUBE = prism([pairs(0, 0, 1, 0, 1, 1, 0, 1)], 1);

export const DODECAHEDRON = (() => {
  const phi = (1 + Math.sqrt(5)) / 2;
  const signs = pairs(1, 1, 1, -1, -1, 1, -1, -1);
  const shifts = ([x, y, z]) => upTo(3).map((k) => [x, y, z, x, y].slice(k, k + 3));
  const vertices = [
    ...signs.flatMap(([p, q]) => [1, -1].map((r) => [p, q, r])),
    ...signs.flatMap(([p, q]) => shifts([0, p / phi, q * phi])),
  ].map((vertex) => vertex.map((entry) => (entry * phi) / 2));
  const faces = signs
    .flatMap(([p, q]) => shifts([0, p * phi, q]))
    .map((axis) => {
      const top = upTo(20)
        .sort((i, j) => dot(axis, vertices[j]) - dot(axis, vertices[i]))
        .slice(0, 5);
      const north = cross(axis, vertices[top[0]]);
      const angle = (i) => Math.atan2(dot(north, vertices[i]), dot(cross(north, axis), vertices[i]));
      return top.sort((i, j) => angle(i) - angle(j));
    });
  return { vertices, faces };
})();

export function torus(around, across) {
  const grid = upTo(around).flatMap((i) => upTo(across).map((j) => [i, j]));
  const index = (i, j) => (i % around) * across + (j % across);
  return {
    vertices: grid.map(([i, j]) => {
      const [u, v] = [(2 * Math.PI * i) / around, (2 * Math.PI * j) / across];
      const radius = 1 + Math.cos(v) / 2;
      return [radius * Math.cos(u), radius * Math.sin(u), Math.sin(v) / 2];
    }),
    faces: grid.map(([i, j]) => [index(i, j), index(i + 1, j), index(i + 1, j + 1), index(i, j + 1)]),
  };
}

/** The paper prints 8 for the last x, but its figures are those of the symmetric letter, with 4. */
export const letterA = (lastX) =>
  moved(prism([pairs(0, 0, 4, 0, 6, 4, 8, 4, 10, 0, 14, 0, 10, 14, lastX, 14), pairs(6, 6, 7, 8, 8, 6)], 5), (vertex) =>
    vertex.map((entry) => entry / 14),
  );

export const SOLIDS = {
  tetrahedron: TETRAHEDRON,
  cube: CUBE,
  dodecahedron: DODECAHEDRON,
  torus: torus(9, 7),
  "letter A": letterA(4),
};

export const FRACTIONS = [
  ...[5, 6, 7, 8, 9].flatMap((k) => [10 ** -k, 1 - 10 ** -k]),
  ...upTo(50).map((i) => 1e-4 + (i * (1 - 2e-4)) / 49),
];

/** A grid on the sphere, with each pole once. The paper's has 80 parts from pole to pole. */
export function sphereNormals(parts) {
  return upTo(parts + 1).flatMap((j) =>
    upTo(j % parts === 0 ? 1 : 2 * parts).map((i) => {
      const [u, v] = [((i + 1) * Math.PI) / parts, (j * Math.PI) / parts];
      return [Math.cos(u) * Math.sin(v), Math.sin(u) * Math.sin(v), Math.cos(v)];
    }),
  );
}
