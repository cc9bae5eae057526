import { badNumber, checkBetween, checkNoMore, checkOptions, isList } from "../numeric/checks";
import { badCell, badNormal, badSpan, checkMethod, isCellFor } from "./arguments";
import { badVector, type Cell, type Shape, type Vector } from "./cells/cell";
import { sharedCut as cut } from "./cut";
import { findFraction, findOffset } from "./engine";

/** The options of `positionPlane` and `volumeFraction`. */
export interface PlaneOptions {
  /**
   * "applic", for boxes only, is Kawano's approximation, which errs by up to 0.026 in the fraction. The default is
   * "exact".
   */
  readonly method?: "exact" | "applic";
}

/** What `positionPlane` returns. */
export interface Plane {
  /** The s at which the part with n·x ≤ s has the fraction. */
  offset: number;
  /** How often the cell's volume was cut to find it. Closed forms need none. */
  truncations: number;
}

/**
 * The offset s at which the part of a cell with n·x ≤ s has a given fraction of its volume. The normal is used as it is
 * given, so s is a distance only if it has length 1. The fractions 0 and 1 give the lowest and the highest vertex.
 *
 * @example
 * positionPlane(box([0, 0, 0], [1, 1, 1]), [1, 1, 0], 0.125).offset; // 0.5
 * @throws RangeError if the normal is zero, or the fraction is outside [0, 1].
 */
export function positionPlane(cell: Cell, normal: Vector, fraction: number, options?: PlaneOptions): Plane;
export function positionPlane(
  cell: unknown,
  normal: unknown,
  fraction: unknown,
  options?: unknown,
  ...extra: unknown[]
): Plane {
  const caller = "positionPlane";
  const approximate = options !== undefined && checkApproximate(caller, options);
  const shape = load(caller, cell, normal, approximate);
  cut.fraction = checkBetween(caller, "fraction", fraction, 0, 1);
  checkNoMore(caller, extra, "positionPlane(cell, normal, fraction, { method })");
  if (!findOffset(shape, cut, approximate)) throw badSpan(caller, "normal", normal, cut.span);
  return { offset: cut.offset, truncations: cut.truncations };
}

/**
 * The fraction of a cell's volume in which n·x ≤ offset. The normal is used as it is given.
 *
 * @example
 * volumeFraction(box([0, 0, 0], [1, 1, 1]), [1, 1, 0], 0.5); // 0.125
 * @throws RangeError if the normal is zero.
 */
export function volumeFraction(cell: Cell, normal: Vector, offset: number, options?: PlaneOptions): number;
export function volumeFraction(
  cell: unknown,
  normal: unknown,
  offset: unknown,
  options?: unknown,
  ...extra: unknown[]
): number {
  const caller = "volumeFraction";
  const approximate = options !== undefined && checkApproximate(caller, options);
  const shape = load(caller, cell, normal, approximate);
  if (typeof offset !== "number" || Number.isNaN(offset)) throw badNumber(caller, "offset", "a number", offset);
  checkNoMore(caller, extra, "volumeFraction(cell, normal, offset, { method })");
  cut.offset = offset;
  if (!findFraction(shape, cut, approximate)) throw badSpan(caller, "normal", normal, cut.span);
  return cut.fraction;
}

function checkApproximate(caller: string, options: unknown): boolean {
  return checkMethod(caller, checkOptions(caller, options, ["method"]).method);
}

/** Checks a cell, and puts its normal in the cut. */
function load(caller: string, cell: unknown, normal: unknown, approximate: boolean): Shape {
  if (!isCellFor(cell, approximate)) throw badCell(caller, "cell", cell);
  if (!isList(normal) || normal.length !== cell.dimension) throw badVector(caller, "normal", [cell.dimension], normal);
  const x = normal[0];
  const y = normal[1];
  const z = cell.dimension === 3 ? normal[2] : 0;
  if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number")
    throw badNormal(caller, "normal", normal);
  cut.x = x;
  cut.y = y;
  cut.z = z;
  if (!cut.acceptNormal()) throw badNormal(caller, "normal", normal);
  return cell;
}
