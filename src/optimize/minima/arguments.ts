// The checks that the minimisers share.
import { badNumber, checkEnds, show } from "../../numeric/checks";

/** Two finite ends, put in ascending order. */
export function checkFiniteEnds(caller: string, ends: unknown): [number, number] {
  const [a, b] = checkEnds(caller, "interval", ends);
  if (Number.isFinite(a) && Number.isFinite(b)) return a < b ? [a, b] : [b, a];
  throw new RangeError(`${caller}: interval must be finite, but got ${show(ends)}; minimizePraxis needs no interval`);
}

export function checkSize(caller: string, name: string, value: unknown): number {
  if (typeof value === "number" && value >= 0 && value < Infinity) return value;
  throw badNumber(caller, name, "a finite number that is 0 or more", value);
}
