// A volume-of-fluid code keeps only the fraction of liquid in each cell. With a normal, that gives the surface back.
import { box, positionPlanes, volumeFractions } from "zerowalk/plic";

const n = 16;
const [normal, offset] = [[1, 2, 4], 3];

const cells = Array.from({ length: n ** 3 }, (_, i) => {
  const corner = [i % n, Math.floor(i / n) % n, Math.floor(i / n ** 2)];
  return box(
    corner.map((k) => k / n),
    corner.map((k) => (k + 1) / n),
  );
});
const normals = Float64Array.from(cells.flatMap(() => normal));

const fractions = volumeFractions(cells, normals, new Float64Array(cells.length).fill(offset));
const liquid = cells.reduce((sum, cell, i) => sum + cell.volume * fractions[i], 0);
console.log(`The liquid fills ${liquid.toFixed(12)} of the cube.`);

const found = positionPlanes(cells, normals, fractions).filter((_, i) => fractions[i] > 0 && fractions[i] < 1);
const error = Math.max(...found.map((s) => Math.abs(s - offset)));
console.log(`The surface cuts ${found.length} cells, whose offsets are within ${error.toExponential(1)} of ${offset}.`);
