// Distances on the grid of doubles.
import { exponentOf, timesPowerOfTwo } from "./bits";

/** The greatest power of two that is at most |x|. */
export function binadeOf(x: number): number {
  return timesPowerOfTwo(1, exponentOf(x));
}

/** The step from |x| to the next double up. */
export function ulpOf(x: number): number {
  return Math.max(Number.MIN_VALUE, timesPowerOfTwo(1, exponentOf(x) - 52));
}

/** The double next to x in a direction, 1 or −1. */
export function neighbourOf(x: number, direction: number): number {
  // Below a power of two the doubles are twice as dense.
  const near = x + (direction * ulpOf(x)) / 2;
  return near === x ? x + direction * ulpOf(x) : near;
}
