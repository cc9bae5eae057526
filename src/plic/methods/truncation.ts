// The fraction of a polyhedron below a level, and its derivatives. Kromer and Bothe sum over faces and edges, which
// loses digits when the plane is nearly parallel to a face. Here the sum is over signed tetrahedra: the fraction of
// each is a cubic spline of its four levels alone, and can be written so that nothing cancels.
import type { Cut } from "../cut";
import { Cubic } from "./cubic";

/** A cell as a signed sum of tetrahedra that meet at vertex 0. */
export interface Tetrahedra {
  readonly vertexCount: number;
  /** The other three vertices of each. */
  readonly bases: Int32Array;
  /** Their signed parts of the volume. */
  readonly weights: Float64Array;
}

const scratch = /* @__PURE__ */ new Cubic();

export function fractionBelow(tetrahedra: Tetrahedra, cut: Cut): void {
  scratch.start = cut.level;
  truncate(tetrahedra, cut.levels, scratch);
  cut.fraction = scratch.c0;
}

/** Sets a cubic to the fraction from its start up to the next vertex. */
export function truncate({ bases, weights }: Tetrahedra, levels: Float64Array, cubic: Cubic): void {
  const level = cubic.start;
  const apex = levels[0];
  let c0 = 0;
  let c1 = 0;
  let c2 = 0;
  let c3 = 0;
  for (let i = 0; i < weights.length; i++) {
    const p = levels[bases[3 * i]];
    const q = levels[bases[3 * i + 1]];
    const r = levels[bases[3 * i + 2]];
    const weight = weights[i];
    const below = Number(apex <= level) + Number(p <= level) + Number(q <= level) + Number(r <= level);
    if (below === 0) continue;
    if (below === 4) {
      c0 += weight;
      continue;
    }
    // The four levels in order, a ≤ b ≤ c ≤ d.
    const firstLow = apex < p ? apex : p;
    const firstHigh = apex < p ? p : apex;
    const secondLow = q < r ? q : r;
    const secondHigh = q < r ? r : q;
    const a = firstLow < secondLow ? firstLow : secondLow;
    const d = firstHigh < secondHigh ? secondHigh : firstHigh;
    const upperOfLows = firstLow < secondLow ? secondLow : firstLow;
    const lowerOfHighs = firstHigh < secondHigh ? firstHigh : secondHigh;
    const b = upperOfLows < lowerOfHighs ? upperOfLows : lowerOfHighs;
    const c = upperOfLows < lowerOfHighs ? lowerOfHighs : upperOfLows;

    if (below === 1) {
      const t = level - a;
      const scale = weight / ((b - a) * (c - a) * (d - a));
      c0 += scale * t * t * t;
      c1 += 3 * scale * t * t;
      c2 += 3 * scale * t;
      c3 += scale;
    } else if (below === 2) {
      const t = level - b;
      const foot = b - a;
      const scale = weight / ((c - a) * (d - a));
      const k = (c - a + (d - b)) / ((c - b) * (d - b));
      c0 += scale * (foot * foot + t * (3 * foot + t * (3 - k * t)));
      c1 += 3 * scale * (foot + t * (2 - k * t));
      c2 += 3 * scale * (1 - k * t);
      c3 -= scale * k;
    } else {
      // The whole, less the tip above the plane: multiplied out, so that a thin slice off the base keeps its digits.
      const t = d - level;
      const scale = weight / ((d - a) * (d - b) * (d - c));
      c0 += scale * ((level - a) * (d - b) * (d - c) + t * ((level - b) * (d - c) + t * (level - c)));
      c1 += 3 * scale * t * t;
      c2 -= 3 * scale * t;
      c3 += scale;
    }
  }
  cubic.c0 = c0;
  cubic.c1 = c1;
  cubic.c2 = c2;
  cubic.c3 = c3;
}
