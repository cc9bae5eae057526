import { badNumber, checkNoMore, checkOptions } from "../numeric/checks";
import { badCell, badNormal, badSpan, checkMethod, isCellFor } from "./arguments";
import type { Cell, Shape } from "./cells/cell";
import { sharedCut as cut } from "./cut";
import { findFraction, findOffset } from "./engine";
import type { PlaneOptions } from "./queries";
import { checkFloats, checkLength, checkOut, type Floats } from "./typed-arrays";

type Caller = "positionPlanes" | "volumeFractions";

/** The options of `positionPlanes` and `volumeFractions`. */
export interface BatchOptions extends PlaneOptions {
  /** Where to put the results, if not in a new array. It may be the array of fractions or offsets itself. */
  readonly out?: Float64Array;
}

/**
 * `positionPlane` for many cells, with nothing allocated for each. Returns the offsets.
 *
 * @param cells One cell for all, or an array with one for each fraction.
 * @param normals The components of one normal after another.
 */
export function positionPlanes(
  cells: Cell | readonly Cell[],
  normals: Floats,
  fractions: Floats,
  options?: BatchOptions,
): Float64Array;
export function positionPlanes(
  cells: unknown,
  normals: unknown,
  fractions: unknown,
  options?: unknown,
  ...extra: unknown[]
): Float64Array {
  checkNoMore("positionPlanes", extra, "positionPlanes(cells, normals, fractions, { out })");
  return runBatch("positionPlanes", cells, normals, fractions, options);
}

/** `volumeFraction` for many cells, in the form of `positionPlanes`. Returns the fractions. */
export function volumeFractions(
  cells: Cell | readonly Cell[],
  normals: Floats,
  offsets: Floats,
  options?: BatchOptions,
): Float64Array;
export function volumeFractions(
  cells: unknown,
  normals: unknown,
  offsets: unknown,
  options?: unknown,
  ...extra: unknown[]
): Float64Array {
  checkNoMore("volumeFractions", extra, "volumeFractions(cells, normals, offsets, { out })");
  return runBatch("volumeFractions", cells, normals, offsets, options);
}

/** @param third The fractions or the offsets. */
function runBatch(caller: Caller, cells: unknown, second: unknown, third: unknown, options: unknown): Float64Array {
  const given = checkOptions(caller, options, ["method", "out"]);
  const approximate = checkMethod(caller, given.method);
  const normals = checkFloats(caller, "normals", second);
  const inputs = checkFloats(caller, caller === "positionPlanes" ? "fractions" : "offsets", third);
  const count = inputs.length;
  if (Array.isArray(cells)) checkLength(caller, "cells", cells.length, count);
  const dimension = Array.isArray(cells) && count === 0 ? 3 : cellAt(caller, cells, 0, approximate).dimension;
  checkLength(caller, "normals", normals.length, dimension * count);
  const out = given.out === undefined ? new Float64Array(count) : checkOut(caller, given.out, normals, inputs);

  for (let i = 0; i < count; i++) {
    const cell = cellAt(caller, cells, i, approximate);
    if (cell.dimension !== dimension) {
      throw new RangeError(
        `${caller}: ${nameAt("cell", i)} must have the dimension of the first, ${dimension}, but has ${cell.dimension}`,
      );
    }
    solveOne(caller, cell, normals, inputs, out, i, approximate);
  }
  return out;
}

function solveOne(
  caller: Caller,
  cell: Shape,
  normals: Floats,
  inputs: Floats,
  out: Float64Array,
  i: number,
  approximate: boolean,
): void {
  const first = cell.dimension * i;
  const end = first + cell.dimension;
  cut.x = normals[first];
  cut.y = normals[first + 1];
  cut.z = cell.dimension === 3 ? normals[first + 2] : 0;
  if (!cut.acceptNormal()) throw badNormal(caller, nameAt("normal", i), normals.subarray(first, end));
  let isSound: boolean;
  if (caller === "positionPlanes") {
    if (!(inputs[i] >= 0 && inputs[i] <= 1))
      throw badNumber(caller, nameAt("fraction", i), "a number from 0 to 1", inputs[i]);
    cut.fraction = inputs[i];
    isSound = findOffset(cell, cut, approximate);
    out[i] = cut.offset;
  } else {
    if (Number.isNaN(inputs[i])) throw badNumber(caller, nameAt("offset", i), "a number", NaN);
    cut.offset = inputs[i];
    isSound = findFraction(cell, cut, approximate);
    out[i] = cut.fraction;
  }
  if (!isSound) throw badSpan(caller, nameAt("normal", i), normals.subarray(first, end), cut.span);
}

function cellAt(caller: Caller, cells: unknown, i: number, approximate: boolean): Shape {
  const cell: unknown = Array.isArray(cells) ? cells[i] : cells;
  if (isCellFor(cell, approximate)) return cell;
  throw badCell(caller, Array.isArray(cells) ? nameAt("cell", i) : "cells", cell);
}

/** In the loop itself, the optimiser may turn the index into a string for every cell, ahead of any error. */
function nameAt(name: string, i: number): string {
  return `the ${name} at index ${i}`;
}
