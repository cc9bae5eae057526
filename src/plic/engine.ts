// The two queries on a checked cell, from a normal and an offset to levels and back.
import type { Shape } from "./cells/cell";
import type { Cut } from "./cut";
import { applic } from "./methods/applic";

/** Doubles are too sparse below this to hold an offset to 1e-13 of the span. */
const MIN_SPAN = 1e-310;

/** Sets the cut's fraction from its offset. Returns false if n·x cannot tell the cell's points apart. */
export function findFraction(cell: Shape, cut: Cut, approximate: boolean): boolean {
  cell.project(cut);
  cut.measureCorner();
  const level = (cut.level = (cut.offset / cut.unit - cut.high - cut.low) / cut.span);
  if (!(level > 0 && level < 1)) cut.fraction = level;
  else if (approximate) applic(cut, "fraction");
  else cell.findFraction(cut);
  cut.fraction = Math.min(Math.max(cut.fraction, 0), 1);
  return cut.span > 0;
}

/** Sets the cut's offset from its fraction. Returns false if no double can hold it well. */
export function findOffset(cell: Shape, cut: Cut, approximate: boolean): boolean {
  // The smaller part is the one that is known to more digits.
  const isUpper = cut.fraction > 0.5;
  if (isUpper) {
    cut.reverse();
    cut.fraction = 1 - cut.fraction;
  }
  cell.project(cut);
  if (!(cut.span * cut.unit >= MIN_SPAN)) return false;
  cut.truncations = 0;
  if (cut.fraction === 0) cut.level = 0;
  else if (approximate) applic(cut, "level");
  else cell.findLevel(cut);
  cut.measureCorner();
  const offset = cut.unit * (cut.high + (cut.low + cut.level * cut.span));
  // Subtracting from 0, unlike negating, never gives −0.
  cut.offset = isUpper ? 0 - offset : offset + 0;
  return Math.abs(offset) < Infinity;
}
