import { checkBetween, isList, show } from "../../numeric/checks";
import type { Cut } from "../cut";

/** A point or a normal: [x, y, z], or [x, y] for a cell in the plane. */
export type Vector = ArrayLike<number>;

/** A cell of a mesh, from `polyhedron`, `box`, `tetrahedron` or `triangle`. It never changes. */
export interface Cell {
  readonly kind: "polyhedron" | "box" | "tetrahedron" | "triangle";
  /** The number of coordinates of its points, and of a normal. */
  readonly dimension: number;
  /** Its volume. For a triangle or a rectangle, its area. */
  readonly volume: number;
}

/** Within these limits on coordinates and sizes, a volume neither overflows nor underflows. */
const MAX_COORDINATE = 1e90;
export const MIN_SIZE = 1e-90;

/** A registered symbol, so that cells pass between the ESM and CommonJS builds. */
const MARK: unique symbol = /* @__PURE__ */ Symbol.for("zerowalk.cell");

/** What the queries ask of a cell. */
export abstract class Shape implements Cell {
  constructor(
    readonly kind: Cell["kind"],
    readonly dimension: number,
    readonly volume: number,
  ) {}

  /** On the prototype, so that a copy of the fields, which lacks the methods, lacks this too. */
  get [MARK](): boolean {
    return true;
  }

  /** Sets the cut's corner, span and levels, from its normal. */
  abstract project(cut: Cut): void;
  /** Sets the fraction below a level strictly between 0 and 1. */
  abstract findFraction(cut: Cut): void;
  /** Sets the level below which lies a fraction above 0 and at most ½. */
  abstract findLevel(cut: Cut): void;
}

export function isShape(value: unknown): value is Shape {
  return (value as Partial<Shape> | null | undefined)?.[MARK] === true;
}

/** The coordinates of named points, three each. All must have as many as the first, which has one of `dimensions`. */
export function checkPoints(
  caller: string,
  points: readonly (readonly [name: string, point: unknown])[],
  dimensions: readonly number[],
): { coordinates: Float64Array; dimension: number } {
  const coordinates = new Float64Array(3 * points.length);
  let allowed = dimensions;
  points.forEach(([name, point], i) => {
    if (!isList(point) || !allowed.includes(point.length)) throw badVector(caller, name, allowed, point);
    allowed = [point.length];
    for (let axis = 0; axis < point.length; axis++) {
      coordinates[3 * i + axis] = checkBetween(
        caller,
        `${name}[${axis}]`,
        point[axis],
        -MAX_COORDINATE,
        MAX_COORDINATE,
      );
    }
  });
  return { coordinates, dimension: allowed[0] };
}

export function badVector(caller: string, name: string, dimensions: readonly number[], value: unknown): TypeError {
  return new TypeError(
    `${caller}: ${name} must be an array of ${dimensions.join(" or ")} numbers, but got ${show(value)}`,
  );
}
