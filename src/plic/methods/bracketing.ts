// The implicit bracketing of Kromer and Bothe, "Face-based volume-of-fluid interface positioning in arbitrary
// polyhedra". Between the levels of neighbouring vertices the fraction is one cubic, and one truncation gives all of
// it. So a guess need only land in the right bracket, and the first mostly does.
import type { Cut } from "../cut";
import { Cubic } from "./cubic";
import { invertSmoothstep } from "./smoothstep";
import { type Tetrahedra, truncate } from "./truncation";

/** A miss by this part of the fraction is rounding: the plane goes through a vertex. */
const THROUGH_VERTEX = 1e-14;
/** After this many misses the search bisects, so that its cost cannot grow with the number of vertices. */
const PATIENCE = 10;

const cubic = /* @__PURE__ */ new Cubic();

export function bracketImplicitly(tetrahedra: Tetrahedra, cut: Cut): void {
  const { fraction, levels } = cut;
  cut.level = fraction;
  invertSmoothstep(cut);
  let { level } = cut;
  // The paper's steps can cycle. These bounds drop a bracket at each miss, which ends the loop.
  let floor = 0;
  let ceiling = 1;
  for (cut.truncations = 1; ; cut.truncations++) {
    let start = 0;
    let end = 1;
    for (let i = 0; i < tetrahedra.vertexCount; i++) {
      const vertex = levels[i];
      if (vertex <= level) start = vertex > start ? vertex : start;
      else if (vertex < end) end = vertex;
    }
    cubic.start = start;
    cubic.end = end;
    truncate(tetrahedra, levels, cubic);

    const { c0, c1, c2, c3 } = cubic;
    const width = end - start;
    const atEnd = c0 + width * (c1 + width * (c2 + width * c3));
    if (c0 <= fraction && fraction <= atEnd) {
      cubic.solve(cut);
      return;
    }
    const isLow = atEnd < fraction;
    if (isLow) floor = end;
    else ceiling = start;
    if (floor >= ceiling || Math.abs((isLow ? atEnd : c0) - fraction) <= THROUGH_VERTEX * fraction) {
      cut.level = isLow ? end : start;
      return;
    }

    // The first that is within the bounds: the root of the parabola at the guess, that of the tangent, or the middle.
    const t = level - start;
    const miss = c0 + t * (c1 + t * (c2 + t * c3)) - fraction;
    const slope = c1 + t * (2 * c2 + 3 * t * c3);
    let next = level - (2 * miss) / (slope + Math.sqrt(slope * slope - 4 * miss * (c2 + 3 * t * c3)));
    if (!(next > floor && next < ceiling)) next = level - miss / slope;
    if (!(next > floor && next < ceiling) || cut.truncations > PATIENCE) next = (floor + ceiling) / 2;
    level = next < ceiling ? next : floor;
  }
}
