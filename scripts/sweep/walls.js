// The zeros of a cross product interlace with those for another kind of wall.
import assert from "node:assert/strict";
import * as core from "../../src/index";

const biotOf = (wall) => (wall === "dirichlet" ? Infinity : wall === "neumann" ? 0 : wall);

/**
 * Raising one wall's Biot number raises each eigenvalue x², but not past the next. So between two zeros lies one for
 * the other wall. Only x > 0 counts, so its number is also fixed, unless an eigenvalue passes through 0 on the way.
 */
export function checkWalls({ name, args: [order, lambda, walls] }, zeros, first) {
  for (const side of ["inner", "outer"]) {
    for (const wall of ["dirichlet", "neumann", 1.5].filter((each) => biotOf(each) !== biotOf(walls[side]))) {
      const other = core[name](order, lambda, { ...walls, [side]: wall });
      const isStiffer = biotOf(wall) > biotOf(walls[side]);
      const mayLackOne = [walls.inner, walls.outer, wall].some((each) => biotOf(each) <= 0);
      for (let i = 1; i < zeros.length - 1; i += 17) {
        // Behind a barrier a wall hardly matters, and rounding hides on which side a zero lies.
        const [lo, hi] = [zeros[i - 1] * (1 - 2 * Number.EPSILON), zeros[i] * (1 + 2 * Number.EPSILON)];
        const k = first + i - (isStiffer ? 1 : 0);
        const numbers = mayLackOne ? [k, k + (isStiffer ? 1 : -1)] : [k];
        const isBetween = (x) => x >= lo && x <= hi;
        assert(
          numbers.some((each) => isBetween(core.nthZero(other, each))),
          `interlacing with ${other} in ${[lo, hi]}`,
        );
      }
    }
  }
}
