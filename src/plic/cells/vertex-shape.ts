import { CANCELLATION, type Cut, NEGLIGIBLE } from "../cut";
import { type Cell, Shape } from "./cell";

/** A cell whose levels are those of its vertices, in their order. */
export abstract class VertexShape extends Shape {
  /** The sides of the box around the cell. */
  private readonly extents: Float64Array;

  constructor(
    kind: Cell["kind"],
    dimension: number,
    volume: number,
    /** Three for each vertex. */
    protected readonly coordinates: Float64Array,
  ) {
    super(kind, dimension, volume);
    this.extents = extentsOf(coordinates);
  }

  project(cut: Cut): void {
    const { coordinates, extents } = this;
    const count = coordinates.length / 3;
    if (cut.levels.length < count) cut.levels = new Float64Array(2 * count);
    const { x, y, z, levels } = cut;
    for (let i = 0, k = 0; i < count; i++, k += 3) {
      levels[i] =
        x * (coordinates[k] - coordinates[0]) +
        y * (coordinates[k + 1] - coordinates[1]) +
        z * (coordinates[k + 2] - coordinates[2]);
    }
    this.normalize(cut, count);
    // A thin cell that lies across the normal.
    if (Math.abs(x) * extents[0] + Math.abs(y) * extents[1] + Math.abs(z) * extents[2] > CANCELLATION * cut.span) {
      this.projectExactly(cut, count);
    }
  }

  private projectExactly(cut: Cut, count: number): void {
    cut.measureExactly(this.coordinates, 0);
    const { high, low, levels } = cut;
    for (let i = 0; i < count; i++) {
      cut.measureExactly(this.coordinates, 3 * i);
      levels[i] = cut.high - high + (cut.low - low);
    }
    this.normalize(cut, count);
  }

  /** Turns heights into levels. */
  private normalize(cut: Cut, count: number): void {
    const { levels, corner } = cut;
    let lowest = 0;
    let top = levels[0];
    for (let i = 1; i < count; i++) {
      if (levels[i] < levels[lowest]) lowest = i;
      if (levels[i] > top) top = levels[i];
    }
    const bottom = levels[lowest];
    const span = (cut.span = top - bottom);
    for (let i = 0; i < count; i++) {
      const level = (levels[i] - bottom) / span;
      levels[i] = level < NEGLIGIBLE ? 0 : level;
    }
    for (let axis = 0; axis < 3; axis++) corner[axis] = this.coordinates[3 * lowest + axis];
  }
}

export function extentsOf(coordinates: Float64Array): Float64Array {
  return new Float64Array(3).map((_, axis) => {
    let [min, max] = [Infinity, -Infinity];
    for (let k = axis; k < coordinates.length; k += 3) {
      min = Math.min(min, coordinates[k]);
      max = Math.max(max, coordinates[k]);
    }
    return max - min;
  });
}
